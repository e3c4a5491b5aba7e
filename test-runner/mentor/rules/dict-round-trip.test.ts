import { testRule } from './fixtures/test-rule.ts'

testRule('dict-round-trip', {
  flags: [
    'return Dict.fromList(Dict.toList(d).filter(([, n]) => n > 1))',
    'return Dict.fromList([...d].map(([key, n]) => [key, n + 1]))',
  ],
  spares: [
    'return Dict.fromList(Dict.toList(d).filter((_, i) => i < 3))',
    'return Dict.fromList([...d].map(([key, n]) => [n, key]))',
    'return Dict.fromList([...new Map(d)].filter(([, n]) => n > 1))',
  ],
})
