import { Arr, Dict, Maybe } from 'katafold/extras'

/** The number in each cell that is not empty. */
export type Sheet = Dict<string, number>
/** `past` and `future` both run from older to newer. */
export type History = {
  readonly past: readonly Sheet[]
  readonly present: Sheet
  readonly future: readonly Sheet[]
}

/** Task 1: one edit that can be undone. */
export function setCell(history: History, cell: string, value: number): History {
  return edit(history, cell, value)
}

/** Task 2: one step back. */
export function undo(history: History): History {
  const { past, present, future } = history
  const previous = Arr.last(past)
  if (previous === undefined) return history
  return { past: Arr.sliceUntil(past, -1), present: previous, future: [present, ...future] }
}

/** Task 3: one step forward. */
export function redo(history: History): History {
  const { past, present, future } = history
  const next = future.at(0)
  if (next === undefined) return history
  return { past: [...past, present], present: next, future: Arr.sliceFrom(future, 1) }
}

/** Task 4: an edit that makes one cell what it is in the oldest sheet. */
export function revertCell(history: History, cell: string): History {
  const oldest = history.past.at(0)
  return oldest === undefined ? history : edit(history, cell, Dict.get(oldest, cell))
}

/** Task 5: only the newest `steps` sheets of the past. */
export function limitPast(history: History, steps: number): History {
  const excess = Math.max(history.past.length - steps, 0)
  return { ...history, past: Arr.sliceFrom(history.past, excess) }
}

/** A value of `undefined` empties the cell. */
function edit(history: History, cell: string, value: Maybe<number>): History {
  const { past, present } = history
  if (Dict.get(present, cell) === value) return history
  return { past: [...past, present], present: Dict.update(present, cell, () => value), future: [] }
}
