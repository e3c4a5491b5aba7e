import { testRule } from './fixtures/test-rule.ts'

testRule('leftover-logging', {
  flags: ['console.log(k); return k', 'const { log } = console; xs.forEach((x) => log(x))'],
  spares: [
    'const console = { log: (x: string) => x }; return console.log(k)',
    'console.assert(k); return k',
    '/* console.log(k) */ return k',
  ],
})
