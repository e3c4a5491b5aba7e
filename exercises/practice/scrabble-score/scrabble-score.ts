import { Arr, Dict, todo } from 'katafold/extras'

/** The sum of the points of the word's letters; 0 if there is no word. */
export function score(word: string | undefined): number {
  return todo()
}
