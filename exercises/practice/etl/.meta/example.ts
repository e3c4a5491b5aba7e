import { Dict, pipe } from 'katafold/extras'

/** Capital letters by score, as a score for each small letter. */
export function transform(old: Record<string, string[]>): Record<string, number> {
  const pairs = Object.entries(old).flatMap(([score, letters]) =>
    letters.map((letter) => [letter, Number(score)] as const),
  )
  const scores = pipe(
    Dict.fromList(pairs),
    Dict.mapKeys((letter) => letter.toLowerCase()),
  )
  return Object.fromEntries(scores)
}
