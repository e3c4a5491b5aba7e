// What ten times the input costs, in every function that takes a collection or a list.
import { Arr, AssocDict, AssocSet, Dict, SortedSet } from '../../extras/index.ts'
import { fastest, printHead, printRow, shuffled, sortedKeys, verdict } from './measure.ts'

type Group = Record<string, (...given: unknown[]) => unknown>
/** Arguments, and the names of the functions that take them. */
type Calls = [names: string, ...given: unknown[]][]

type Subject = { title: string; group: Group; callsFor: (group: Group, keys: unknown[]) => Calls }

// The step that is judged fits the processor's cache and makes no array over 128 KB, which V8
// allocates far more slowly. Beyond that, even a plain `slice` is many times over the limit.
const JUDGED = 200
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

/** Each function's arguments, by its name. */
function argumentsAt(size: number, { title, group, callsFor }: Subject): Map<string, unknown[]> {
  const names = shuffled(sortedKeys(size))
  const calls = callsFor(group, title.startsWith('Assoc') ? names.map((name) => ({ name })) : names)
  return new Map(calls.flatMap(([all, ...given]) => all.split(' ').map((name) => [name, given])))
}

/** Each function's time at ten times `size`, over its time at `size`, steepest first. */
function growth(subject: Subject, size: number, rounds: number): [name: string, ratio: number][] {
  const [small, large] = [size, size * 10].map((each) => argumentsAt(each, subject))
  const { group } = subject
  return Object.keys(group)
    .filter((name) => name !== 'empty' && name !== 'singleton')
    .map((name): [string, number] => {
      const runs = [small, large].map((calls) => () => group[name](...calls.get(name)!))
      const [before, after] = fastest(runs, rounds, 0)
      return [name, after / before]
    })
    .sort((a, b) => b[1] - a[1])
}

function printGrowth(title: string, group: object, callsFor: Subject['callsFor']): void {
  for (const [size, rounds] of [
    [JUDGED, 15],
    [1000, 3],
    [10_000, 1],
  ]) {
    const rows = growth({ title, group: group as Group, callsFor }, size, rounds)
    const [[steepest, ratio], [, median]] = [rows[0], rows[rows.length >> 1]]
    const over = `${rows.filter(([, each]) => each > LIMIT).length} of ${rows.length}`
    const target = size === JUDGED && group !== BuiltIn ? verdict(ratio, LIMIT) : 'not judged'
    printRow([title, `${size} to ${size * 10}`, median, steepest, ratio, over, target])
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
  console.log('\nThe larger steps outgrow the cache and the young heap, as the built-ins show.')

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
