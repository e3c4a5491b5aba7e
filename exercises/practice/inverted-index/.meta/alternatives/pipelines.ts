import { Arr, Dict, pipe, SortedSet } from 'katafold/extras'

type PageId = number
type Index = Dict<string, SortedSet<PageId>>

export const buildIndex = (pages: Dict<PageId, string>): Index =>
  pipe(
    Dict.toList(pages).flatMap(([page, text]) =>
      Array.from(text.matchAll(/[a-z\d]+/gi), ([word]) => ({ word, page })),
    ),
    Dict.groupBy(({ word }) => word.toLowerCase()),
    Dict.map((found) => SortedSet.fromList(found.map(({ page }) => page))),
  )

export const removePage = (index: Index, page: PageId): Index =>
  pipe(
    index,
    Dict.map((ids) => SortedSet.remove(ids, page)),
    Dict.removeWhen((ids) => SortedSet.isEmpty(ids)),
  )

export const search = (
  index: Index,
  wanted: readonly string[],
  unwanted: readonly string[],
): readonly PageId[] => {
  const pagesWith = (word: string): PageId[] => [...(Dict.get(index, word.toLowerCase()) ?? [])]
  return pipe(
    wanted.slice(0, 1).flatMap(pagesWith),
    Arr.filter((page) => wanted.every((word) => pagesWith(word).includes(page))),
    Arr.removeWhen((page) => unwanted.some((word) => pagesWith(word).includes(page))),
  )
}
