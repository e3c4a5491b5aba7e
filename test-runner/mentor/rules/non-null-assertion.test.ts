import { testRule } from './fixtures/test-rule.ts'

testRule('non-null-assertion', {
  flags: ['return Dict.get(d, k)! + 1', 'return k.match(/a/)![0]'],
  spares: ['return xs[0]!', 'return !Dict.get(d, k)'],
})
