import { Arr, todo } from 'katafold/extras'

export type Lines = readonly string[]

/** At index `start`, take out `deleteCount` lines and put `insert` in their place. */
export interface Splice {
  readonly start: number
  readonly deleteCount: number
  readonly insert: Lines
}

/** The lines after all the splices. */
export function patch(lines: Lines, splices: readonly Splice[]): Lines {
  return todo()
}

/** The splices that undo `splices`, which apply to `lines`. */
export function invert(lines: Lines, splices: readonly Splice[]): readonly Splice[] {
  return todo()
}

/** Splices that turn `before` into `after`, and touch as few lines as possible. */
export function diff(before: Lines, after: Lines): readonly Splice[] {
  return todo()
}
