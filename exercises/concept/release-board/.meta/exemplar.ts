import { Arr, Dict, Maybe } from 'katafold/extras'

export type Version = readonly [major: number, minor: number, patch: number]
/** Each release's title. */
export type Board = Dict<Version, string>

/** Task 1: text such as '1.10.0', as a version. */
export function parseVersion(text: string): Version {
  const [major, minor, patch] = text.split('.').map(Number)
  return [major, minor, patch]
}

/** Task 2: a board from pairs such as ['1.10.0', 'Themes']. */
export function buildBoard(
  releases: readonly (readonly [version: string, title: string])[],
): Board {
  return Dict.fromList(releases.map(([text, title]) => [parseVersion(text), title]))
}

/** Task 3: lines such as '1.10.0 Themes', the newest first. */
export function changelog(board: Board): readonly string[] {
  const lines = Dict.toList(board).map(([version, title]) => `${version.join('.')} ${title}`)
  return Arr.reverse(lines)
}

/** Task 4: the newest version with this major number. */
export function latestOf(board: Board, major: number): Maybe<Version> {
  return Arr.last(Dict.keys(board).filter((version) => version[0] === major))
}

/** Task 5: the versions newer than the installed one, the oldest first. */
export function upgradesFrom(board: Board, installed: Version): readonly Version[] {
  return Dict.keys(board).filter((version) => compareVersions(version, installed) > 0)
}

/** Positive when `a` is newer. The first difference that is not 0 decides. */
function compareVersions(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2]
}
