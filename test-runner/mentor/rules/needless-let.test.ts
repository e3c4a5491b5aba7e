import { testRule } from './fixtures/test-rule.ts'

testRule('needless-let', {
  flags: ['let n = ns.length; return n'],
  spares: [
    'let n = 0; n++; return n',
    'let n = 0; [n] = ns; return n',
    'let n = 0; for (n of ns); return n',
  ],
})
