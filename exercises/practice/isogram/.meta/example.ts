import { SortedSet } from 'katafold/extras'

/** Whether no letter comes twice. Case, spaces and hyphens do not count. */
export function isIsogram(text: string): boolean {
  const letters = text.toLowerCase().match(/[a-z]/g) ?? []
  return SortedSet.size(SortedSet.fromList<string>(letters)) === letters.length
}
