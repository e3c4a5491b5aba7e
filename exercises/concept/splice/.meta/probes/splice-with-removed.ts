import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Spliced } from '../exemplar.ts'
import {
  type Cut,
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
  oneMore,
  runOf,
  type SpliceArgs,
  splicing,
} from './cuts.ts'
import { list, position, amount, inserted } from './inputs.ts'

const removing =
  (resultCut: Cut, removedCut: Cut) =>
  (...[items, start, count, insert]: SpliceArgs): Spliced<number> => ({
    result: splicing(resultCut)(items, start, count, insert),
    removed: runOf(removedCut, items, start, count),
  })

export const spliceWithRemoved: Probe<SpliceArgs> = {
  input: fc.tuple(list, position, amount, inserted),
  mistakes: {
    'cut-adds-raw-indices': removing(rawSum, rawSum),
    'cut-start-below-front': removing(noFloor, noFloor),
    'cut-negative-count-repeats': removing(rawCount, rawCount),
    'cut-negative-count-from-end': removing(countFromEnd, countFromEnd),
    'removed-adds-raw-indices': removing(right, rawSum),
    'removed-adds-to-negative-start': removing(right, rawStart),
    'removed-despite-negative-count': removing(right, countFromEnd),
    'removed-count-is-end-index': removing(right, rawEnd),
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
    'cut-adds-to-negative-start': removing(rawStart, rawStart),
    'cut-no-lower-limits': removing(noLimits, noLimits),
    'cut-negative-start-is-front': removing(startAtZero, startAtZero),
    'cut-count-is-end-index': removing(rawEnd, rawEnd),
    'removed-end-steps-back': removing(right, rawCount),
    'removed-start-below-front': removing(right, noFloor),
    'removed-negative-start-is-front': removing(right, startAtZero),
    'removed-one-too-many': removing(right, oneMore),
    'removed-one-too-few': removing(right, (size, start, count) =>
      span(place(size, start), count - 1),
    ),
    'removed-read-from-front': removing(right, (_size, _start, count) => span(0, count)),
    'removed-stays-empty': removing(right, () => [0, 0]),
    'removed-is-inserted': (items, start, count, insert) => ({
      result: Arr.splice(items, start, count, insert),
      removed: insert,
    }),
    'fields-swapped': (items, start, count, insert) => ({
      result: runOf(right, items, start, count),
      removed: Arr.splice(items, start, count, insert),
    }),
    'result-is-old-list': (items, start, count) => ({
      result: items,
      removed: runOf(right, items, start, count),
    }),
  },
}
