import { pipe, SortedSet } from 'katafold/extras'

function multiplesBelow(limit: number, factor: number): readonly number[] {
  if (factor === 0) return []
  const multiples: number[] = []
  for (let multiple = factor; multiple < limit; multiple += factor) multiples.push(multiple)
  return multiples
}

/** The sum of the numbers below `limit` that are a multiple of any factor, each counted once. */
export function sum(factors: readonly number[], limit: number): number {
  return pipe(
    SortedSet.fromList(factors),
    SortedSet.concatMap((factor) => multiplesBelow(limit, factor)),
    SortedSet.foldl(0, (total, multiple) => total + multiple),
  )
}
