import { Arr, Dict, Maybe, todo } from 'katafold/extras'

export type Version = readonly [major: number, minor: number, patch: number]
/** Each release's title. */
export type Board = Dict<Version, string>

/** Task 1: text such as '1.10.0', as a version. */
export function parseVersion(text: string): Version {
  return todo()
}

/** Task 2: a board from pairs such as ['1.10.0', 'Themes']. */
export function buildBoard(
  releases: readonly (readonly [version: string, title: string])[],
): Board {
  return todo()
}

/** Task 3: lines such as '1.10.0 Themes', the newest first. */
export function changelog(board: Board): readonly string[] {
  return todo()
}

/** Task 4: the newest version with this major number. */
export function latestOf(board: Board, major: number): Maybe<Version> {
  return todo()
}

/** Task 5: the versions newer than the installed one, the oldest first. */
export function upgradesFrom(board: Board, installed: Version): readonly Version[] {
  return todo()
}
