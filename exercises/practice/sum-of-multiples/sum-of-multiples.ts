import { SortedSet, pipe, todo } from 'katafold/extras'

/** The sum of the numbers below `limit` that are a multiple of any factor, each counted once. */
export function sum(factors: readonly number[], limit: number): number {
  return todo()
}
