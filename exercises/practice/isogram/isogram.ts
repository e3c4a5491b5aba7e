import { Arr, SortedSet, todo } from 'katafold/extras'

/** Whether no letter comes twice. Case, spaces and hyphens do not count. */
export function isIsogram(text: string): boolean {
  return todo()
}
