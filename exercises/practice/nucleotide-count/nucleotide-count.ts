import { Dict, todo } from 'katafold/extras'

export interface Counts {
  readonly A: number
  readonly C: number
  readonly G: number
  readonly T: number
}

/** How often each nucleotide comes. Throws 'Invalid nucleotide in strand' for any other letter. */
export function nucleotideCounts(strand: string): Counts {
  return todo()
}
