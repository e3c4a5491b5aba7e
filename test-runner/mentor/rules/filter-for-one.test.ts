import { testRule } from './fixtures/test-rule.ts'

testRule('filter-for-one', {
  flags: ['return xs.filter((x) => x > k)[0]', 'return Arr.filter(xs, (x) => x > k).length > 0'],
  spares: [
    'return xs.filter((x) => x > k).length > 1',
    'const late = xs.filter((x) => x > k); return late.length > 0 ? late : xs',
  ],
})
