import { testRule } from './fixtures/test-rule.ts'

testRule('needless-copy', {
  flags: ['return [...xs].toSorted()', 'return Arr.reverse(xs.slice())'],
  spares: [
    'return [...xs].sort()',
    'return [...k].map((x) => x + x)',
    'const holes = new Array<1>(3); return [...holes].map(() => 0)',
  ],
})
