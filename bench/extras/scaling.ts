// What ten times the input costs, in every function that takes a collection or a list.
import { Arr, AssocDict, AssocSet, Dict, SortedSet } from '../../extras/index.ts'
import { fastest, printHead, printRow, shuffled, sortedKeys, verdict } from './measure.ts'

type Group = Record<string, (...given: unknown[]) => unknown>
/** Arguments, and the names of the functions that take them. */
type Calls = [names: string, ...given: unknown[]][]

type Growth = { name: string; steps: number[] }

const SIZES = [1000, 10_000, 100_000]
const LIMIT = 20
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

/** For scale: what the engine's own arrays and Maps make of the same steps. */
const BuiltIn = {
  slice: (items: unknown[]): unknown => items.slice(),
  Map: (pairs: [unknown, unknown][]): unknown => new Map(pairs),
}

function builtInCalls(_group: Group, items: readonly unknown[]): Calls {
  return [['slice Map', items.map((item) => [item, 1])]]
}

/** For each function of a group, its time at each size over its time at the size before. */
function growth(title: string, group: Group, callsFor: typeof dictCalls): Growth[] {
  const inputs = SIZES.map((size) => {
    const names = shuffled(sortedKeys(size))
    const keys = title.startsWith('Assoc') ? names.map((name) => ({ name })) : names
    const calls = callsFor(group, keys)
    return new Map(calls.flatMap(([all, ...given]) => all.split(' ').map((name) => [name, given])))
  })
  const names = Object.keys(group).filter((name) => name !== 'empty' && name !== 'singleton')
  return names.map((name) => {
    const runs = inputs.map((calls) => () => group[name](...calls.get(name)!))
    const times = [...fastest(runs.slice(0, 2), 3, 50), ...fastest(runs.slice(2), 1, 10)]
    return { name, steps: [times[1] / times[0], times[2] / times[1]] }
  })
}

function printGrowth(title: string, group: object, callsFor: typeof dictCalls): void {
  const rows = growth(title, group as Group, callsFor)
  for (const step of [0, 1]) {
    const sorted = rows.toSorted((a, b) => b.steps[step] - a.steps[step])
    const ratios = sorted.map(({ steps }) => steps[step])
    const over = `${ratios.filter((ratio) => ratio > LIMIT).length} of ${ratios.length}`
    const target = step === 0 && group !== BuiltIn ? verdict(ratios[0], LIMIT) : 'not judged'
    const sizes = `${SIZES[step]} to ${SIZES[step + 1]}`
    printRow([title, sizes, ratios[ratios.length >> 1], sorted[0].name, ratios[0], over, target])
  }
}

export function compareSizes(): void {
  const columns = ['group', 'items', 'median', 'steepest', 'its ratio', `over ${LIMIT}`, 'target']
  printHead('What ten times the input multiplies the time by', columns)
  printGrowth('Dict', Dict, dictCalls)
  printGrowth('AssocDict', AssocDict, dictCalls)
  printGrowth('SortedSet', SortedSet, setCalls)
  printGrowth('AssocSet', AssocSet, setCalls)
  printGrowth('Arr', Arr, arrCalls)
  printGrowth('built-in', BuiltIn, builtInCalls)
  console.log('\nThe larger step outgrows the cache and the young heap, as the built-ins show.')

  const large = Dict.frequencies(sortedKeys(100_000))
  const small = Dict.frequencies(sortedKeys(10).map((key) => `${key}!`))
  const [copy, ...unions] = fastest(
    [() => Dict.map(large, Number), () => Dict.union(large, small), () => Dict.union(small, large)],
    5,
    100,
  )
  printHead('Union of 100000 keys and 10, in ms', ['order', 'union', 'a copy', 'ratio', 'target'])
  for (const [index, order] of ['large, small', 'small, large'].entries()) {
    printRow([
      order,
      unions[index],
      copy,
      unions[index] / copy,
      verdict(unions[index] / copy, 0.05),
    ])
  }
}
