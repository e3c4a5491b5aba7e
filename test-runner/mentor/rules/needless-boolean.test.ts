import { testRule } from './fixtures/test-rule.ts'

testRule('needless-boolean', {
  flags: ["return k === 'a' ? true : false", "if (k === 'a') { return false } return true"],
  spares: [
    'return k ? true : false',
    "if (!k) return false; if (k === 'a') return false; return true",
    'for (const x of xs) { if (x === k) return true } return false',
  ],
})
