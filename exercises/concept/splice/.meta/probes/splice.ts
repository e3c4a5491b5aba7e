import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import {
  place,
  span,
  right,
  rawSum,
  rawEnd,
  rawStart,
  noFloor,
  noLimits,
  rawCount,
  countFromEnd,
  startAtZero,
  countAsEnd,
  oneMore,
  runOf,
  type SpliceArgs,
  splicing,
} from './cuts.ts'
import { list, position, amount, inserted } from './inputs.ts'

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
    'raw-count-is-end-index': splicing(rawEnd),
    'takes-one-too-few': splicing((size, start, count) => span(place(size, start), count - 1)),
    'raw-sum-plus-one': splicing((_, start, count) => [start, start + count + 1]),
    'starts-one-late': splicing((size, start, count) => span(place(size, start) + 1, count)),
    'minus-one-is-end': splicing((size, start, count) =>
      span(start < 0 ? Math.max(size + start + 1, 0) : start, count),
    ),
    'negative-start-too-early': splicing((size, start, count) =>
      right(size, start < 0 ? start - 1 : start, count),
    ),
    'start-loses-sign': splicing((_, start, count) => span(Math.abs(start), count)),
    'start-stops-at-last-item': splicing((size, start, count) =>
      span(Math.min(place(size, start), Math.max(size - 1, 0)), count),
    ),
    'count-loses-sign': splicing((size, start, count) => right(size, start, Math.abs(count))),
    'takes-nothing-out': (items, start, _, insert) => Arr.splice(items, start, 0, insert),
    'loses-the-rest': (items, start, _, insert) => [...items.slice(0, start), ...insert],
    'new-items-nested': (items, start, count, insert) =>
      Arr.splice<unknown>(items, start, count, [insert]),
    'new-items-go-last': (items, start, count, insert) => [
      ...Arr.splice(items, start, count, []),
      ...insert,
    ],
    'new-items-reversed': (items, start, count, insert) =>
      Arr.splice(items, start, count, insert.toReversed()),
    'distant-start-ignored': (items, start, count, insert) =>
      start > items.length ? items : Arr.splice(items, start, count, insert),
    'takes-out-by-value': (items, start, count, insert) => {
      const run = runOf(right, items, start, count)
      const keep = (item: number): boolean => !run.includes(item)
      return [...items.slice(0, start).filter(keep), ...insert, ...items.slice(start).filter(keep)]
    },
  },
}
