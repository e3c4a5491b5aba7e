import { Dict } from 'katafold/extras'

const word = /[a-z]+(?:'[a-z]+)*|[0-9]+/g

/** How often each word comes, with the words in small letters. */
export function count(text: string): Map<string, number> {
  const words = Array.from(text.toLowerCase().matchAll(word), ([found]) => found)
  return new Map(Dict.frequencies(words))
}
