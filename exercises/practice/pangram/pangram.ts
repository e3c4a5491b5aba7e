import { SortedSet, todo } from 'katafold/extras'

/** Whether the text has every letter from a to z, in either case. */
export function isPangram(text: string): boolean {
  return todo()
}
