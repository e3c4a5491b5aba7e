import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Change } from '../exemplar.ts'
import { fromEnd, place } from './cuts.ts'
import { type List, list, position, callback } from './inputs.ts'

type SideArgs = [items: List, index: number, change: Change<number>]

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
    'from-swaps-sides': (items, index, change) => [
      ...change(items.slice(index)),
      ...items.slice(0, index),
    ],
    'from-loses-item-at-index': (items, index, change) => [
      ...items.slice(0, index),
      ...change(items.slice(index + 1)),
    ],
    'from-index-plus-one': (items, index, change) => Arr.updateFrom(items, index + 1, change),
    'from-keeps-old-items': (items, index, change) => [...items, ...change(items.slice(index))],
    'from-ignores-the-end': (items, index, change) =>
      index >= items.length ? items : Arr.updateFrom(items, index, change),
    'from-ignores-odd-index': (items, index, change) =>
      index < 0 || index > items.length ? items : Arr.updateFrom(items, index, change),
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
    'before-negative-keeps-old': (items, index, change) =>
      Arr.splice(items, 0, index, change(items.slice(0, index))),
    'before-index-plus-one': (items, index, change) => Arr.updateBefore(items, index + 1, change),
    'before-index-minus-one': (items, index, change) => Arr.updateBefore(items, index - 1, change),
    'before-loses-item-at-index': (items, index, change) => [
      ...change(items.slice(0, index)),
      ...items.slice(index + 1),
    ],
    'before-keeps-old-items': (items, index, change) => [
      ...change(items.slice(0, index)),
      ...items,
    ],
    'before-ignores-low-index': (items, index, change) =>
      index <= 0 ? items : Arr.updateBefore(items, index, change),
  },
}
