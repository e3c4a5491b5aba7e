import { Dict, SortedSet } from 'katafold/extras'

type PageId = number
type Index = Dict<string, SortedSet<PageId>>

export function buildIndex(pages: Dict<PageId, string>): Index {
  let index: Index = Dict.empty()
  for (const [page, text] of pages) {
    for (const word of text.toLowerCase().split(/[^a-z0-9]/)) {
      if (word === '') continue
      index = Dict.update(index, word, (ids) =>
        SortedSet.insert(ids ?? SortedSet.empty<PageId>(), page),
      )
    }
  }
  return index
}

export function removePage(index: Index, page: PageId): Index {
  let result = index
  for (const [word, ids] of index) {
    if (!SortedSet.member(ids, page)) continue
    result =
      SortedSet.size(ids) === 1
        ? Dict.remove(result, word)
        : Dict.insert(result, word, SortedSet.remove(ids, page))
  }
  return result
}

export function search(
  index: Index,
  wanted: readonly string[],
  unwanted: readonly string[],
): PageId[] {
  const pagesWith = (word: string): Set<PageId> => new Set(Dict.get(index, word.toLowerCase()))
  let found: Set<PageId> | undefined
  for (const word of wanted) found = found?.intersection(pagesWith(word)) ?? pagesWith(word)
  for (const word of unwanted) found = found?.difference(pagesWith(word))
  return [...(found ?? [])].sort((a, b) => a - b)
}
