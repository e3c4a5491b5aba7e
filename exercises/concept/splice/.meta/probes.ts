import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Change, Compare, Slice, Spliced } from './exemplar.ts'

type List = readonly number[]
type SpliceArgs = [items: List, start: number, count: number, insert: List]
type SliceArgs = [items: List, slice: Slice, change: Change<number>]
type SideArgs = [items: List, index: number, change: Change<number>]

const counting = fc.nat(5).map((length) => Array.from({ length }, (_, index) => index + 1))
const list = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: counting, weight: 4 },
  fc.array(fc.constantFrom(1, 0, 2), { maxLength: 5 }),
)
const position = fc.constantFrom(0, 1, 2, -1, -2, 3, -3, -4, 5, -6, 7)
const amount = fc.constantFrom(1, 0, 2, -1, 3, -2, 6)
const inserted = fc.constantFrom<List>([], [9], [8, 9])
const callback = fc.constantFrom<Change<number>>(
  (run) => run.map((n) => n * 10),
  (run) => [...run, 99],
  (run) => run.toReversed(),
  (run) => [run.length * 100],
  () => [],
)

/** A way to read the indices: the two positions to hand to `slice`. */
type Cut = (size: number, start: number, count: number) => [from: number, to: number]

const fromEnd = (size: number, start: number): number => (start < 0 ? size + start : start)
const place = (size: number, start: number): number =>
  Math.min(Math.max(fromEnd(size, start), 0), size)
const span = (from: number, count: number): [number, number] => [from, from + Math.max(count, 0)]

const right: Cut = (size, start, count) => span(place(size, start), count)
const rawSum: Cut = (_, start, count) => [start, start + count]
const rawStart: Cut = (_, start, count) => span(start, count)
const noFloor: Cut = (size, start, count) => span(fromEnd(size, start), count)
const noLimits: Cut = (size, start, count) => rawSum(size, fromEnd(size, start), count)
const rawCount: Cut = (size, start, count) => rawSum(size, place(size, start), count)
const countFromEnd: Cut = (size, start, count) => {
  const from = place(size, start)
  return [from, from + place(size - from, count)]
}
const startAtZero: Cut = (_, start, count) => span(Math.max(start, 0), count)
const countAsEnd: Cut = (size, start, count) => [place(size, start), Math.max(count, 0)]
const oneMore: Cut = (size, start, count) => span(place(size, start), Math.max(count, 0) + 1)

const runOf = (cut: Cut, items: List, start: number, count: number): List =>
  items.slice(...cut(items.length, start, count))

const splicing =
  (cut: Cut) =>
  (...[items, start, count, insert]: SpliceArgs): List => {
    const [from, to] = cut(items.length, start, count)
    return [...items.slice(0, from), ...insert, ...items.slice(to)]
  }
const removing =
  (resultCut: Cut, removedCut: Cut) =>
  (...[items, start, count, insert]: SpliceArgs): Spliced<number> => ({
    result: splicing(resultCut)(items, start, count, insert),
    removed: runOf(removedCut, items, start, count),
  })
const updating =
  (resultCut: Cut, runCut: Cut) =>
  (...[items, { start, length }, change]: SliceArgs): List =>
    splicing(resultCut)(items, start, length, change(runOf(runCut, items, start, length)))

export const splice: Probe<SpliceArgs> = {
  input: fc.tuple(list, position, amount, inserted),
  mistakes: {
    'adds-raw-indices': splicing(rawSum),
    'adds-to-negative-start': splicing(rawStart),
    'start-below-front': splicing(noFloor),
    'no-lower-limits': splicing(noLimits),
    'negative-count-repeats': splicing(rawCount),
    'negative-count-from-end': splicing(countFromEnd),
    'negative-start-is-front': splicing(startAtZero),
    'count-is-end-index': splicing(countAsEnd),
    'takes-one-too-many': splicing(oneMore),
    'never-adds-at-end': (items, start, count, insert) =>
      place(items.length, start) === items.length ? items : Arr.splice(items, start, count, insert),
    'no-insert-without-delete': (items, start, count, insert) =>
      count <= 0 ? items : Arr.splice(items, start, count, insert),
    'forgets-new-items': (items, start, count) => Arr.splice(items, start, count, []),
  },
}

export const spliceWithRemoved: Probe<SpliceArgs> = {
  input: splice.input,
  mistakes: {
    'cut-adds-raw-indices': removing(rawSum, rawSum),
    'cut-start-below-front': removing(noFloor, noFloor),
    'cut-negative-count-repeats': removing(rawCount, rawCount),
    'cut-negative-count-from-end': removing(countFromEnd, countFromEnd),
    'removed-adds-raw-indices': removing(right, rawSum),
    'removed-adds-to-negative-start': removing(right, rawStart),
    'removed-despite-negative-count': removing(right, countFromEnd),
    'removed-count-is-end-index': removing(right, (_, start, count) => [start, count]),
    'removed-runs-to-end': removing(right, (size, start) => [start, size]),
    'removed-read-from-result': (items, start, count, insert) => {
      const result = Arr.splice(items, start, count, insert)
      return { result, removed: runOf(right, result, start, count) }
    },
    'removed-found-by-value': (items, start, count, insert) => {
      const result = Arr.splice(items, start, count, insert)
      return { result, removed: items.filter((item) => !result.includes(item)) }
    },
    'result-lacks-new-items': (items, start, count) =>
      Arr.spliceWithRemoved(items, start, count, []),
  },
}

export const updateSlice: Probe<SliceArgs> = {
  input: fc.tuple(
    list,
    fc.tuple(position, amount).map(([start, length]) => ({ start, length })),
    callback,
  ),
  mistakes: {
    'slice-adds-raw-indices': updating(rawSum, rawSum),
    'change-gets-raw-slice': updating(right, rawSum),
    'slice-start-below-front': updating(noFloor, noFloor),
    'negative-length-repeats': updating(rawCount, rawCount),
    'negative-length-from-end': updating(countFromEnd, countFromEnd),
    'length-is-end-index': updating(right, (_, start, length) => [start, length]),
    'skips-empty-slice': (items, slice, change) =>
      Arr.updateSlice(items, slice, (run) => (run.length === 0 ? run : change(run))),
    'overwrites-by-new-length': (items, { start, length }, change) => {
      const changed = change(runOf(right, items, start, length))
      return Arr.splice(items, start, changed.length, changed)
    },
    'keeps-old-slice': (items, { start, length }, change) =>
      Arr.splice(items, start, 0, change(runOf(right, items, start, length))),
    'changes-whole-list': (items, { start, length }, change) =>
      Arr.splice(items, start, length, change(items)),
    'returns-slice-alone': (items, { start, length }, change) =>
      change(runOf(right, items, start, length)),
  },
}

const atPlace =
  (update: (...args: SideArgs) => List, find: (size: number, index: number) => number) =>
  (...[items, index, change]: SideArgs): List =>
    update(items, find(items.length, index), change)

export const updateFrom: Probe<SideArgs> = {
  input: fc.tuple(list, position, callback),
  mistakes: {
    'from-changes-other-side': (items, index, change) => Arr.updateBefore(items, index, change),
    'from-drops-front': (items, index, change) => change(items.slice(index)),
    'from-starts-one-late': atPlace(Arr.updateFrom, (size, index) => place(size, index) + 1),
    'from-negative-is-front': atPlace(Arr.updateFrom, (_, index) => Math.max(index, 0)),
    'from-index-below-front': atPlace(Arr.updateFrom, fromEnd),
    'from-skips-empty-side': (items, index, change) =>
      Arr.updateFrom(items, index, (run) => (run.length === 0 ? run : change(run))),
    'from-changes-whole-list': (items, index, change) =>
      Arr.updateFrom(items, index, () => change(items)),
  },
}

export const updateBefore: Probe<SideArgs> = {
  input: updateFrom.input,
  mistakes: {
    'before-changes-other-side': (items, index, change) => Arr.updateFrom(items, index, change),
    'before-drops-rest': (items, index, change) => change(items.slice(0, index)),
    'before-includes-index': atPlace(Arr.updateBefore, (size, index) => place(size, index) + 1),
    'before-negative-is-empty': atPlace(Arr.updateBefore, (_, index) => Math.max(index, 0)),
    'before-index-below-front': atPlace(Arr.updateBefore, fromEnd),
    'before-skips-empty-side': (items, index, change) =>
      Arr.updateBefore(items, index, (run) => (run.length === 0 ? run : change(run))),
    'before-swaps-sides': (items, index, change) => [
      ...items.slice(index),
      ...change(items.slice(0, index)),
    ],
  },
}

const sortable = fc.constantFrom(1, 2, 11, 3, 12, 21, 0, 10, 9)
const order = fc.constantFrom<Compare<number>>(
  (a, b) => a - b,
  (a, b) => (a % 10) - (b % 10),
  (a, b) => b - a,
)

function beforeFirst(items: List, item: number, test: (other: number) => boolean): List {
  const index = items.findIndex(test)
  return items.toSpliced(index === -1 ? items.length : index, 0, item)
}

export const insertSorted: Probe<[List, number, Compare<number>]> = {
  input: fc
    .tuple(fc.array(sortable, { maxLength: 6 }), sortable, order)
    .map(([items, item, compare]): [List, number, Compare<number>] => [
      items.toSorted(compare),
      item,
      compare,
    ]),
  mistakes: {
    'goes-before-ties': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) >= 0),
    'not-found-is-minus-one': (items, item, compare) =>
      items.toSpliced(
        items.findIndex((other) => compare(other, item) > 0),
        0,
        item,
      ),
    'loses-last-item': (items, item, compare) =>
      items.some((other) => compare(other, item) > 0)
        ? Arr.insertSorted(items, item, compare)
        : items,
    'last-item-goes-first': (items, item, compare) =>
      items.toSpliced(
        Math.max(
          items.findIndex((other) => compare(other, item) > 0),
          0,
        ),
        0,
        item,
      ),
    'comparison-reversed': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) < 0),
    'search-reversed': (items, item, compare) =>
      Arr.insertSorted(items, item, (a, b) => compare(b, a)),
    'ignores-compare': (items, item) => beforeFirst(items, item, (other) => other > item),
    'sorts-as-text': (items, item) => [...items, item].toSorted(),
    'expects-exactly-one': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) === 1),
    'drops-ties': (items, item, compare) => [
      ...items.filter((other) => compare(other, item) < 0),
      item,
      ...items.filter((other) => compare(other, item) > 0),
    ],
  },
}
