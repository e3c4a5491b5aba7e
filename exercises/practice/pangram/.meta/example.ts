import { SortedSet } from 'katafold/extras'

const alphabet = SortedSet.fromList([...'abcdefghijklmnopqrstuvwxyz'])

/** Whether the text has every letter from a to z, in either case. */
export function isPangram(text: string): boolean {
  return SortedSet.isSubsetOf(alphabet, SortedSet.fromList([...text.toLowerCase()]))
}
