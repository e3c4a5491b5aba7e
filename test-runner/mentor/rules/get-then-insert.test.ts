import { testRule } from './fixtures/test-rule.ts'

testRule('get-then-insert', {
  flags: [
    'return Dict.insert(d, k, (Dict.get(d, k) ?? 0) + 1)',
    'const n = Dict.get(d, k) ?? 0; const next = n + 1; return pipe(d, Dict.insert(k, next))',
    'const n = Dict.get(d, k); if (n === undefined) return Dict.insert(d, k, 1); return Dict.insert(d, k, n + 1)',
    'for (const x of xs) d = Dict.insert(d, x, (Dict.get(d, x) ?? 0) * 2); return d',
  ],
  spares: [
    "return Dict.insert(d, k, Dict.get(d, 'other') ?? 0)",
    "return Dict.insert(Dict.remove(d, 'a'), k, Dict.get(d, k) ?? 0)",
    'const n = Dict.get(d, k) ?? 0; return [n, Dict.insert(d, k, n + 1)]',
    'const n = Dict.get(d, k); if (n === undefined) return undefined; return Dict.insert(d, k, n + 1)',
    'const n = Dict.get(d, k) ?? 0; d = Dict.map(d, () => 0); return Dict.insert(d, k, n)',
  ],
})
