// What ten times the input costs, in every function that takes a collection or a list.
import { Arr, AssocDict, AssocSet, Dict, SortedSet } from '../../extras/index.ts'
import { fastest, printHead, printRow, shuffled, sortedKeys, verdict } from './measure.ts'

type Group = Record<string, (...given: unknown[]) => unknown>
/** Arguments, and the names of the functions that take them. */
type Calls = [names: string, ...given: unknown[]][]

const SMALL = 10_000
const first = (value: unknown): unknown => value
const second = (_: unknown, value: unknown): unknown => value
const always = (): boolean => true
const never = (): boolean => false

function dictCalls(group: Group, keys: readonly unknown[]): Calls {
  const pairs = keys.map((key, index) => [key, index % 1000])
  const [a, b] = [0, 1].map((skip) => group.fromList(pairs.filter((_, n) => n % 3 !== skip)))
  return [
    ['fromList', pairs],
    ['fromListDedupe', pairs, first],
    ['frequencies fromListBy fromListDedupeBy groupBy filterGroupBy', keys, first, first],
    ['size isEmpty toList keys values invert invertAll', a],
    ['get member insert remove upsert insertDedupe', a, keys[1], 1, first],
    ['update updateIfExists', a, keys[1], first],
    ['map filterMap mapKeys', a, first],
    ['filter removeWhen partition', a, (value: number) => value % 2 === 0],
    ['any find', a, never],
    ['all', a, always],
    ['foldl foldr', a, 0, second],
    ['removeMany keepOnly', a, group.keys(b)],
    ['union unionWith intersect diff', a, b, first],
    ['equals', a, group.map(a, first)],
    ['merge', a, b, 0, { left: first, both: first, right: first }],
  ]
}

function setCalls(group: Group, items: readonly unknown[]): Calls {
  const [a, b] = [0, 1].map((skip) => group.fromList(items.filter((_, n) => n % 3 !== skip)))
  return [
    ['fromList', items],
    ['size isEmpty toList', a],
    ['member insert remove toggle', a, items[1]],
    ['map filterMap', a, first],
    ['concatMap', a, Array.of],
    ['filter partition all', a, always],
    ['any', a, never],
    ['foldl foldr', a, 0, second],
    ['union intersect diff symmetricDifference', a, b],
    ['equals isSubsetOf isSupersetOf', a, group.fromList(a)],
    ['areDisjoint', a, group.diff(b, a)],
  ]
}

function arrCalls(_group: Group, items: readonly unknown[]): Calls {
  const middle = items.length / 2
  return [
    ['splice spliceWithRemoved', items, 1, middle, items],
    ['updateSlice', items, { start: 1, length: middle }, first],
    ['updateFrom updateBefore update insertAt', items, middle, first],
    ['sliceFrom sliceUntil splitAt removeAt intersperse', items, middle],
    ['insertSorted', items, '', () => 0],
    ['map filter filterMap takeWhile dropWhile sortBy uniqueBy maximumBy minimumBy', items, first],
    ['removeWhen reverse last', items, never],
    ['foldl foldr', items, 0, second],
    ['join', items, ', '],
    ['zip', items, items],
  ]
}

function measure(title: string, functions: object, callsFor: typeof dictCalls): void {
  const group = functions as Group
  const [small, large] = [SMALL, SMALL * 10].map((size) => {
    const names = shuffled(sortedKeys(size))
    const calls = callsFor(group, title.startsWith('Assoc') ? names.map((name) => ({ name })) : names)
    return new Map(calls.flatMap(([all, ...given]) => all.split(' ').map((name) => [name, given])))
  })
  const names = Object.keys(group).filter((name) => name !== 'empty' && name !== 'singleton')
  const rows = names.map((name) => {
    const runs = [small, large].map((calls) => () => group[name](...calls.get(name)!))
    const [before, after] = fastest(runs, 2, 10)
    return { name, before, after, ratio: after / before }
  })
  rows.sort((a, b) => b.ratio - a.ratio)
  for (const { name, before, after, ratio } of rows.filter((row, at) => at < 2 || row.ratio > 20)) {
    printRow([`${title}.${name}`, before, after, ratio, verdict(ratio, 20)])
  }
}

export function compareSizes(): void {
  const columns = ['function', `${SMALL} items`, `${SMALL * 10} items`, 'ratio', 'target']
  printHead('Ten times the input, in ms: the two steepest of each group, and any miss', columns)
  measure('Dict', Dict, dictCalls)
  measure('AssocDict', AssocDict, dictCalls)
  measure('SortedSet', SortedSet, setCalls)
  measure('AssocSet', AssocSet, setCalls)
  measure('Arr', Arr, arrCalls)

  const large = Dict.frequencies(sortedKeys(100_000))
  const small = Dict.frequencies(sortedKeys(10).map((key) => `${key}!`))
  const [copy, ...unions] = fastest(
    [() => Dict.map(large, Number), () => Dict.union(large, small), () => Dict.union(small, large)],
    5,
    4,
  )
  printHead('Union of 100000 keys and 10, in ms', ['order', 'union', 'a copy', 'ratio', 'target'])
  for (const [index, order] of ['large, small', 'small, large'].entries()) {
    printRow([order, unions[index], copy, unions[index] / copy, verdict(unions[index] / copy, 0.05)])
  }
}
