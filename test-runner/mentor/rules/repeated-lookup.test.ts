import { testRule } from './fixtures/test-rule.ts'

testRule('repeated-lookup', {
  flags: [
    'return Dict.map(d, (_, key) => Dict.get(d, key) ?? 0)',
    'return Dict.toList(d).map(([key]) => Dict.get(d, key))',
    'for (const key of Dict.keys(d)) if (Dict.get(d, key)) return key',
    'return Dict.member(d, k) ? Dict.get(d, k) : 0',
    'return Dict.get(d, k) === undefined ? 0 : Dict.get(d, k)',
  ],
  spares: [
    'const e = Dict.remove(d, k); return Dict.map(d, (_, key) => Dict.get(e, key) ?? 0)',
    'return xs.map((key) => Dict.get(d, key))',
    'return xs.length ? Dict.get(d, k) : [Dict.get(d, k)]',
    'const n = Dict.get(d, k); d = Dict.remove(d, k); return [n, Dict.get(d, k)]',
    'return Dict.keys(d).filter(Boolean).slice(1).map((key) => Dict.get(d, key))',
  ],
})
