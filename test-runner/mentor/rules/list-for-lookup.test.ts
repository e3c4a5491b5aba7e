import { testRule } from './fixtures/test-rule.ts'

testRule('list-for-lookup', {
  flags: ['return Dict.keys(d).length', 'return Dict.keys(d).includes(k)'],
  spares: [
    'return Dict.values(d).includes(1)',
    'const names = Dict.keys(d); return names[names.length - 1]',
  ],
})
