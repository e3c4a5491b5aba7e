import { testRule } from './fixtures/test-rule.ts'

testRule('check-before-remove', {
  flags: [
    'return Dict.member(d, k) ? Dict.remove(d, k) : d',
    'if (!Dict.member(d, k)) return d; return Dict.remove(d, k)',
  ],
  spares: [
    "return Dict.member(d, 'a') ? Dict.remove(d, k) : d",
    'return Dict.member(d, k) ? Dict.remove(d, k) : Dict.insert(d, k, 1)',
  ],
})
