import { Dict, SortedSet, todo } from 'katafold/extras'

export type PageId = number
/** Each word, in lower case, with the pages that contain it. No set is empty. */
export type Index = Dict<string, SortedSet<PageId>>

/** The index of the pages, which are given as their texts. */
export function buildIndex(pages: Dict<PageId, string>): Index {
  return todo()
}

/** The index without any trace of the page. */
export function removePage(index: Index, page: PageId): Index {
  return todo()
}

/** The pages with every wanted word and no unwanted word, in ascending order. */
export function search(
  index: Index,
  wanted: readonly string[],
  unwanted: readonly string[],
): readonly PageId[] {
  return todo()
}
