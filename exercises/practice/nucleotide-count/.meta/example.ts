import { Dict } from 'katafold/extras'

export interface Counts {
  readonly A: number
  readonly C: number
  readonly G: number
  readonly T: number
}

/** How often each nucleotide comes. Throws 'Invalid nucleotide in strand' for any other letter. */
export function nucleotideCounts(strand: string): Counts {
  const counts = Dict.frequencies([...strand])
  const misread = Dict.removeMany(counts, ['A', 'C', 'G', 'T'])
  if (!Dict.isEmpty(misread)) throw new Error('Invalid nucleotide in strand')
  const count = (letter: string): number => Dict.get(counts, letter) ?? 0
  return { A: count('A'), C: count('C'), G: count('G'), T: count('T') }
}
