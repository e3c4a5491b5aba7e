import { testRule } from './fixtures/test-rule.ts'

testRule('map-then-filter', {
  flags: ['return xs.map((x) => Dict.get(d, x)).filter((n) => n !== undefined)'],
  spares: [
    'return xs.map((x) => Dict.get(d, x)).filter((n) => n)',
    'return xs.map((x, i) => Dict.get(d, x + i)).filter((n) => n !== undefined)',
  ],
})
