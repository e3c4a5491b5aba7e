import { Arr, Dict } from 'katafold/extras'

const tiles: readonly (readonly [points: number, letters: string])[] = [
  [1, 'AEILNORSTU'],
  [2, 'DG'],
  [3, 'BCMP'],
  [4, 'FHVWY'],
  [5, 'K'],
  [8, 'JX'],
  [10, 'QZ'],
]

const pointsFor: Dict<string, number> = Dict.fromList(
  tiles.flatMap(([points, letters]) => [...letters].map((letter) => [letter, points] as const)),
)

/** The sum of the points of the word's letters; 0 if there is no word. */
export function score(word: string | undefined): number {
  const letters = [...(word ?? '').toUpperCase()]
  return Arr.foldl(letters, 0, (total, letter) => total + (Dict.get(pointsFor, letter) ?? 0))
}
