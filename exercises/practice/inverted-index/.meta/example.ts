import { Dict, SortedSet } from 'katafold/extras'

export type PageId = number
/** Each word, in lower case, with the pages that contain it. No set is empty. */
export type Index = Dict<string, SortedSet<PageId>>

/** The index of the pages, which are given as their texts. */
export function buildIndex(pages: Dict<PageId, string>): Index {
  const occurrences = Dict.toList(pages).flatMap(([page, text]) =>
    wordsOf(text).map((word) => [word, SortedSet.singleton(page)] as const),
  )
  return Dict.fromListDedupe(occurrences, (old, added) => SortedSet.union(old, added))
}

/** The index without any trace of the page. */
export function removePage(index: Index, page: PageId): Index {
  return Dict.filterMap(index, (pages) => {
    const others = SortedSet.remove(pages, page)
    return SortedSet.isEmpty(others) ? undefined : others
  })
}

/** The pages with every wanted word and no unwanted word, in ascending order. */
export function search(
  index: Index,
  wanted: readonly string[],
  unwanted: readonly string[],
): readonly PageId[] {
  if (wanted.length === 0) return []
  const pagesWith = (word: string): SortedSet<PageId> =>
    Dict.get(index, word.toLowerCase()) ?? SortedSet.empty()
  const withAllWanted = wanted.map(pagesWith).reduce(SortedSet.intersect)
  return SortedSet.toList(unwanted.map(pagesWith).reduce(SortedSet.diff, withAllWanted))
}

function wordsOf(text: string): readonly string[] {
  return text.toLowerCase().match(/[a-z0-9]+/g) ?? []
}
