import { testRule } from './fixtures/test-rule.ts'

testRule('needless-sort', {
  flags: [
    'return Dict.keys(d).sort()',
    'const names = Dict.keys(d); return [...names].sort()',
    'return pipe(d, Dict.toList, Arr.sortBy(([name]) => name))',
    'return [...SortedSet.fromList(ns)].toSorted((a, b) => a - b)',
    'return SortedSet.fromList(xs.toSorted())',
  ],
  spares: [
    'return Dict.values(d).sort()',
    'return Dict.toList(d).sort()',
    'return Dict.keys(d).sort((a, b) => a.localeCompare(b))',
    'return SortedSet.toList(SortedSet.fromList(ns)).sort()',
    'return [...SortedSet.fromList(ns)].sort((a, b) => b - a)',
    'return Arr.sortBy(Dict.toList(d), ([, n]) => n)',
    'const names = Dict.keys(d); names.push(k); return names.sort()',
    'return AssocDict.keys(AssocDict.frequencies(xs)).sort()',
    'return [...new Set(xs)].sort()',
  ],
})
