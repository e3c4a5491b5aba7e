import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Change, Slice } from '../exemplar.ts'
import {
  type Cut,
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
  splicing,
} from './cuts.ts'
import { type List, list, position, amount, callback } from './inputs.ts'

type SliceArgs = [items: List, slice: Slice, change: Change<number>]

const updating =
  (resultCut: Cut, runCut: Cut) =>
  (...[items, { start, length }, change]: SliceArgs): List =>
    splicing(resultCut)(items, start, length, change(runOf(runCut, items, start, length)))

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
    'length-is-end-index': updating(right, rawEnd),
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
    'slice-adds-to-negative-start': updating(rawStart, rawStart),
    'slice-no-lower-limits': updating(noLimits, noLimits),
    'slice-negative-start-is-front': updating(startAtZero, startAtZero),
    'slice-ends-at-length': updating(rawEnd, rawEnd),
    'slice-one-too-long': updating(oneMore, oneMore),
    'change-gets-negative-start': updating(right, rawStart),
    'change-gets-length-from-end': updating(right, countFromEnd),
    'change-gets-end-below-zero': updating(right, rawCount),
    'change-gets-the-rest': updating(right, (size, start) => [start, size]),
    'skips-zero-length': (items, slice, change) =>
      slice.length <= 0 ? items : Arr.updateSlice(items, slice, change),
    'loses-items-after-slice': (items, { start, length }, change) => [
      ...items.slice(0, start),
      ...change(runOf(right, items, start, length)),
    ],
    'changed-items-nested': (items, { start, length }, change) =>
      Arr.splice<unknown>(items, start, length, [change(runOf(right, items, start, length))]),
    'changes-item-by-item': (items, slice, change) =>
      Arr.updateSlice(items, slice, (run) => run.flatMap((item) => change([item]))),
  },
}
