import { Arr, Dict, pipe, todo } from 'katafold/extras'

/** The amino acids up to the first stop. Throws 'Invalid codon' if it reaches an unknown one. */
export function translate(rna: string): string[] {
  return todo()
}
