import { testRule } from './fixtures/test-rule.ts'

testRule('unused-code', {
  flags: [
    'const n = 1; return k',
    'function again(): void { again() } return k',
    'return k; return todo()',
  ],
  spares: [
    'const [, n, spare] = ns; return n',
    'const { a, ...rest } = { a: 1, b: 2 }; return rest',
    'const n = 1; return { n }',
    'const one = 1; return 1 as typeof one',
    'return later(); function later() {}',
  ],
})
