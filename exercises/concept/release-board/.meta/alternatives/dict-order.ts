import { Arr, Dict, pipe } from 'katafold/extras'

type Version = readonly [number, number, number]
type Board = Dict<Version, string>

export const parseVersion = (text: string): Version => {
  const [major, minor, patch] = text.split('.')
  return [+major, +minor, +patch]
}

export const buildBoard = (releases: readonly (readonly [string, string])[]): Board =>
  Dict.mapKeys(Dict.fromList(releases), parseVersion)

export const changelog = (board: Board): readonly string[] =>
  Dict.foldr(board, [] as string[], (lines, title, version) => [
    ...lines,
    version.join('.') + ' ' + title,
  ])

export const latestOf = (board: Board, major: number): Version | undefined =>
  Dict.keys(board).findLast(([first]) => first === major)

// With the installed version among the keys, the Dict does the comparing.
export const upgradesFrom = (board: Board, installed: Version): readonly Version[] =>
  pipe(
    Dict.keys(Dict.insert(board, installed, '')),
    Arr.dropWhile((version) => version.join() !== installed.join()),
    Arr.sliceFrom(1),
  )
