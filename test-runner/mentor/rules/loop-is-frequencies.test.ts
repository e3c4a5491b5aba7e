import { testRule } from './fixtures/test-rule.ts'

testRule('loop-is-frequencies', {
  flags: [
    'return Arr.foldl(xs, Dict.empty<string, number>(), (a, x) => Dict.update(a, x, (n) => (n ?? 0) + 1))',
    'return xs.reduce((a, x) => Dict.upsert(a, x.trim(), 1, (n) => n + 1), Dict.empty<string, number>())',
    'const add = (a: D, x: string) => { const n = Dict.get(a, x); return Dict.insert(a, x, n === undefined ? 1 : n + 1) }; return pipe(xs, Arr.foldl(Dict.empty<string, number>(), add))',
    'let a: D = Dict.empty(); for (const x of xs) a = Dict.insertDedupe(a, x, 1, (p, q) => p + q); return a',
    'const m = new Map<string, number>(); xs.forEach((x) => m.set(x, (m.get(x) || 0) + 1)); return m',
    'const o: Record<string, number> = {}; for (let i = 0; i < xs.length; i++) { if (xs[i] in o) o[xs[i]]++; else o[xs[i]] = 1 } return o',
  ],
  spares: [
    'return Arr.foldl(xs, d, (a, x) => Dict.update(a, x, (n) => (n ?? 0) + 1))',
    'return Arr.foldl(xs, Dict.empty<string, number>(), (a, x) => Dict.update(a, x, (n) => (n ?? 0) + x.length))',
    'return Arr.foldl(xs, Dict.empty<string, number>(), (a, x) => Dict.upsert(a, x, 0, (n) => n + 1))',
    'return Arr.foldl(xs, Dict.empty<string, number>(), (a, x) => Dict.update(a, x, (n) => Math.min(3, (n ?? 0) + 1)))',
    'const m = new Map<string, number>(); for (const x of xs) if (x) m.set(x, (m.get(x) ?? 0) + 1); return m',
    'const m = new Map<string, number>(); for (const x of xs) m.set(x, (m.get(x.trim()) ?? 0) + 1); return m',
    "const m = new Map<string, number>(); m.set('a', 4); for (const x of xs) m.set(x, (m.get(x) ?? 0) + 1); return m",
    'const m = new Map<string, number>(), out = []; for (const x of xs) { m.set(x, (m.get(x) ?? 0) + 1); out.push(m.get(x)) } return out',
    'const m = new Map<string, number>(); for (let i = 1; i < xs.length; i++) m.set(xs[i], (m.get(xs[i]) ?? 0) + 1); return m',
    'const m = new Map<object, number>(); for (const x of [d]) m.set(x, (m.get(x) ?? 0) + 1); return m',
  ],
})
