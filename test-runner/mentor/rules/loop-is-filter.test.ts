import { testRule } from './fixtures/test-rule.ts'

testRule('loop-is-filter', {
  flags: [
    'let e: D = Dict.empty(); for (const [key, n] of d) if (n > 1) e = Dict.insert(e, key, n); return e',
    'return Dict.foldl(d, Dict.empty() as D, (e, n, key) => (n < 1 ? e : Dict.insert(e, key, n)))',
    'return Dict.toList(d).reduce<D>((e, [key, n]) => { if (n) return Dict.insert(e, key, n); return e }, Dict.empty())',
  ],
  spares: [
    'let e: D = Dict.empty(); for (const [key, n] of d) if (n > 1) e = Dict.insert(e, key, n + 1); return e',
    'let e: D = Dict.empty(); for (const [key, n] of d) if (Dict.size(e) < 3) e = Dict.insert(e, key, n); return e',
    'let e: D = Dict.empty(); for (const [key, n] of new Map(d)) if (n) e = Dict.insert(e, key, n); return e',
    'return Dict.foldl(d, d, (e, n, key) => (n < 1 ? e : Dict.insert(e, key, n)))',
  ],
})
