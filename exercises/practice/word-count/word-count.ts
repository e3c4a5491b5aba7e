import { Arr, Dict, pipe, todo } from 'katafold/extras'

/** How often each word comes, with the words in small letters. */
export function count(text: string): Map<string, number> {
  return todo()
}
