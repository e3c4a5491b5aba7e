import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict, SortedSet } from 'katafold/extras'
import * as reference from './example.ts'
import type { Index, PageId } from './example.ts'

type Pages = Dict<PageId, string>

const page = fc.constantFrom(1, 2, 0, 9, 10)
const word = fc.constantFrom('tea', 'green', 'mp3', 'constructor')
const piece = fc.oneof(word, fc.constantFrom('Tea', 'tea,', "it's", 'green_tea', '', '10'))
const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(' '))
const pages = fc.array(fc.tuple(page, text), { maxLength: 4 }).map((pairs) => Dict.fromList(pairs))
const pageSet = fc.array(page, { minLength: 1, maxLength: 7 }).map((ids) => SortedSet.fromList(ids))
const index: fc.Arbitrary<Index> = fc
  .array(fc.tuple(word, pageSet), { maxLength: 10 })
  .map((pairs) => Dict.fromList(pairs))
const term = fc.constantFrom('tea', 'green', 'Tea', 'mp3', 'constructor')

const indexed = (pages: Pages, split: (text: string) => Iterable<string> | null): Index =>
  Dict.fromListDedupe(
    Dict.toList(pages).flatMap(([page, text]) =>
      [...(split(text) ?? [])].map((word) => [word, SortedSet.singleton(page)] as const),
    ),
    (a, b) => SortedSet.union(a, b),
  )
const lower = (word: string): string => word.toLowerCase()
const pagesWith = (index: Index, word: string): readonly PageId[] =>
  reference.search(index, [word], [])

export const buildIndex: Probe<[Pages]> = {
  input: fc.tuple(pages),
  mistakes: {
    'last-page-wins': (pages) =>
      Dict.map(reference.buildIndex(pages), (ids) => SortedSet.fromList([...ids].slice(-1))),
    'keeps-case': (pages) => indexed(pages, (text) => text.match(/[a-z0-9]+/gi)),
    'splits-at-spaces-only': (pages) => indexed(pages, (text) => lower(text).match(/\S+/g)),
    'indexes-empty-word': (pages) => indexed(pages, (text) => lower(text).split(/[^a-z0-9]+/)),
    'underscore-joins-words': (pages) => indexed(pages, (text) => lower(text).match(/\w+/g)),
    'drops-digits': (pages) => indexed(pages, (text) => lower(text).match(/[a-z]+/g)),
  },
}

export const removePage: Probe<[Index, PageId]> = {
  input: fc.tuple(index, page),
  mistakes: {
    'keeps-empty-sets': (index, page) => Dict.map(index, (ids) => SortedSet.remove(ids, page)),
    'removes-shared-words': (index, page) =>
      Dict.removeWhen(index, (ids) => SortedSet.member(ids, page)),
  },
}

export const search: Probe<[Index, string[], string[]]> = {
  input: fc.tuple(index, fc.array(term, { maxLength: 3 }), fc.array(term, { maxLength: 2 })),
  mistakes: {
    'any-wanted-word': (index, wanted, unwanted) => [
      ...SortedSet.fromList(wanted.flatMap((word) => reference.search(index, [word], unwanted))),
    ],
    'never-finds': () => [],
    'skips-unknown-word': (index, wanted, unwanted) =>
      reference.search(
        index,
        wanted.filter((word) => Dict.member(index, lower(word))),
        unwanted,
      ),
    'ignores-unwanted': (index, wanted) => reference.search(index, wanted, []),
    'query-keeps-case': (index, wanted, unwanted) =>
      wanted.some((word) => word !== lower(word))
        ? []
        : reference.search(
            index,
            wanted,
            unwanted.filter((word) => word === lower(word)),
          ),
    'empty-query-finds-all': (index, wanted, unwanted) =>
      SortedSet.toList(SortedSet.fromList(Dict.values(index).flatMap((ids) => [...ids]))).filter(
        (id) =>
          wanted.every((word) => pagesWith(index, word).includes(id)) &&
          !unwanted.some((word) => pagesWith(index, word).includes(id)),
      ),
    'sorts-as-text': (...args) => reference.search(...args).toSorted(),
  },
}
