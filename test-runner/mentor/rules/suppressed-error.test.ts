import { testRule } from './fixtures/test-rule.ts'

testRule('suppressed-error', {
  flags: ['\n// @ts-ignore\nreturn Dict.get(d, k) + 1', '\n/* @ts-expect-error */\nreturn d.size'],
  spares: [
    "return '// @ts-ignore'",
    'return `${k}\n// @ts-ignore`',
    '\n// no need for // @ts-ignore\nreturn k',
  ],
})
