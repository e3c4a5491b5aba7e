// The code of Arr. The types that users see, and the documentation, are in ../api.
// Nothing here spreads a long array into a call, which would overflow the stack.
import type { ArrFunctions } from '../arr.ts'
import { checkFunction, refuse } from './arguments.ts'
import { compare, type Key, toKey } from './comparable.ts'
import { hashOf } from './content-key.ts'
import type { Implementations } from './group.ts'
import { find, put, type Trie } from './trie.ts'

type Items = readonly unknown[]
type Callback = (item: unknown) => unknown
type Step = (accumulator: unknown, item: unknown) => unknown
type ChangeSlice = (slice: unknown[]) => Items

function array(items: Items): Items {
  return Array.isArray(items) ? items : refuse('an array', items)
}

/** Checks an array and the callback that goes with it. */
function arrayFor(items: Items, callback: unknown): Items {
  array(items)
  checkFunction(callback)
  return items
}

function number(value: unknown): number {
  return typeof value === 'number' ? value : refuse('a number', value)
}

function isIndex(index: number, length: number): boolean {
  return Number.isInteger(number(index)) && index >= 0 && index < length
}

/** Where a slice begins and ends, by the rules of `toSpliced`. */
function bounds(items: Items, start: number, length: number): [from: number, to: number] {
  const clamp = (index: number): number => Math.min(Math.max(index, 0), items.length)
  const offset = Math.trunc(number(start)) || 0
  const from = clamp(offset < 0 ? items.length + offset : offset)
  return [from, clamp(from + clamp(Math.trunc(number(length)) || 0))]
}

function replace(items: Items, [from, to]: [number, number], change: ChangeSlice): unknown[] {
  checkFunction(change)
  const changed = change(items.slice(from, to))
  if (!Array.isArray(changed)) refuse('the callback to return an array', changed)
  return items.slice(0, from).concat(changed, items.slice(to))
}

function splice(items: Items, start: number, deleteCount: number, insert: Items): unknown[] {
  const [from, to] = bounds(array(items), start, deleteCount)
  return array(insert).length <= 100
    ? items.toSpliced(from, to - from, ...insert)
    : replace(items, [from, to], () => insert)
}

function sliceFrom(items: Items, index: number): unknown[] {
  return array(items).slice(number(index))
}

function sliceUntil(items: Items, index: number): unknown[] {
  return array(items).slice(0, number(index))
}

function map(items: Items, change: Callback): unknown[] {
  return arrayFor(items, change).map((item) => change(item))
}

function lengthWhile(items: Items, test: Callback): number {
  const index = arrayFor(items, test).findIndex((item) => !test(item))
  return index < 0 ? items.length : index
}

function keysOf(items: Items, keyOf: Callback): Key[] {
  return map(items, keyOf).map(toKey)
}

/** The first item with the highest key, or with the lowest when `sign` is -1. */
function extremeBy(items: Items, keyOf: Callback, sign: 1 | -1): unknown {
  const keys = keysOf(items, keyOf)
  let best = 0
  for (let index = 1; index < keys.length; index++) {
    if (sign * compare(keys[index], keys[best]) > 0) best = index
  }
  return items[best]
}

function insertSorted(items: Items, item: unknown, order: Step): unknown[] {
  let [low, high] = [0, arrayFor(items, order).length]
  while (low < high) {
    const middle = (low + high) >>> 1
    const result = order(item, items[middle])
    if (typeof result !== 'number') refuse('the comparison to return a number', result)
    if (result < 0) high = middle
    else low = middle + 1
  }
  return splice(items, low, 0, [item])
}

function uniqueBy(items: Items, keyOf: Callback): unknown[] {
  let seen: Trie
  return arrayFor(items, keyOf).filter((item) => {
    const key = keyOf(item)
    const hash = hashOf(key)
    if (find(seen, hash, key)) return false
    seen = put(seen, { hash, key, value: true, arrival: 0 }, true)
    return true
  })
}

export const arrFunctions: Implementations<ArrFunctions> = {
  splice,
  spliceWithRemoved: (items: Items, start: number, deleteCount: number, insert: Items) => ({
    result: splice(items, start, deleteCount, insert),
    removed: items.slice(...bounds(items, start, deleteCount)),
  }),
  updateSlice(items: Items, slice: { start: number; length: number }, change: ChangeSlice) {
    if (typeof slice?.start !== 'number') refuse('{ start, length }', slice)
    return replace(items, bounds(array(items), slice.start, slice.length), change)
  },
  updateFrom: (items: Items, index: number, change: ChangeSlice) =>
    replace(items, bounds(array(items), index, Infinity), change),
  updateBefore: (items: Items, index: number, change: ChangeSlice) =>
    replace(items, [0, bounds(array(items), index, 0)[0]], change),
  sliceFrom,
  sliceUntil,
  splitAt: (items: Items, index: number) => [sliceUntil(items, index), sliceFrom(items, index)],
  insertAt: (items: Items, index: number, item: unknown) =>
    isIndex(index, array(items).length + 1) ? splice(items, index, 0, [item]) : items.slice(),
  removeAt: (items: Items, index: number) =>
    isIndex(index, array(items).length) ? splice(items, index, 1, []) : items.slice(),
  update(items: Items, index: number, change: Callback) {
    const copy = arrayFor(items, change).slice()
    if (isIndex(index, items.length)) copy[index] = change(items[index])
    return copy
  },
  insertSorted,

  map,
  filter: (items: Items, keep: Callback) => arrayFor(items, keep).filter((item) => keep(item)),
  filterMap: (items: Items, change: Callback) =>
    map(items, change).filter((result) => result !== undefined),
  removeWhen: (items: Items, drop: Callback) => arrayFor(items, drop).filter((item) => !drop(item)),
  foldl: (items: Items, initial: unknown, step: Step) =>
    arrayFor(items, step).reduce((result, item) => step(result, item), initial),
  foldr: (items: Items, initial: unknown, step: Step) =>
    arrayFor(items, step).reduceRight((result, item) => step(result, item), initial),
  takeWhile: (items: Items, test: Callback) => sliceUntil(items, lengthWhile(items, test)),
  dropWhile: (items: Items, test: Callback) => sliceFrom(items, lengthWhile(items, test)),

  reverse: (items: Items) => array(items).toReversed(),
  sortBy(items: Items, keyOf: Callback) {
    const keys = keysOf(items, keyOf)
    const order = [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]))
    return order.map((index) => items[index])
  },
  uniqueBy,
  maximumBy: (items: Items, keyOf: Callback) => extremeBy(items, keyOf, 1),
  minimumBy: (items: Items, keyOf: Callback) => extremeBy(items, keyOf, -1),
  last: (items: Items) => array(items).at(-1),
  join: (items: Items, separator: string) =>
    array(items).join(typeof separator === 'string' ? separator : refuse('a string', separator)),
  intersperse(items: Items, between: unknown) {
    const result = Array<unknown>(Math.max(array(items).length * 2 - 1, 0)).fill(between)
    for (let index = 0; index < items.length; index++) result[index * 2] = items[index]
    return result
  },
  zip: (a: Items, b: Items) => sliceUntil(a, array(b).length).map((item, at) => [item, b[at]]),
}
