import { Arr, Dict, Maybe, todo } from 'katafold/extras'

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
  return todo()
}

/** Task 2: one step back. */
export function undo(history: History): History {
  return todo()
}

/** Task 3: one step forward. */
export function redo(history: History): History {
  return todo()
}

/** Task 4: an edit that makes one cell what it is in the oldest sheet. */
export function revertCell(history: History, cell: string): History {
  return todo()
}

/** Task 5: only the newest `steps` sheets of the past. */
export function limitPast(history: History, steps: number): History {
  return todo()
}
