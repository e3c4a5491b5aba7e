import { testRule } from './fixtures/test-rule.ts'

testRule('loop-is-group-by', {
  flags: [
    'return Arr.foldl(xs, Dict.empty<number, string[]>(), (a, x) => Dict.update(a, x.length, (g) => [...(g ?? []), x]))',
    'const m = new Map<number, string[]>(); for (const x of xs) { const g = m.get(x.length); if (g) g.push(x); else m.set(x.length, [x]) } return m',
    'const m = new Map<number, string[]>(); for (const x of xs) { if (!m.has(x.length)) m.set(x.length, []); m.get(x.length)?.push(x) } return m',
    'const o: Record<string, string[]> = {}; for (const x of xs) (o[x[0]] ??= []).push(x); return o',
  ],
  spares: [
    'return Arr.foldl(xs, Dict.empty<number, string[]>(), (a, x) => Dict.update(a, x.length, (g) => [x, ...(g ?? [])]))',
    'return Arr.foldr(xs, Dict.empty<number, string[]>(), (a, x) => Dict.update(a, x.length, (g) => [...(g ?? []), x]))',
    'const o: Record<string, number[]> = {}; for (const x of xs) (o[x[0]] ??= []).push(x.length); return o',
  ],
})
