import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict } from 'katafold/extras'
import * as reference from './example.ts'
import type { Cache, Lookup, Url } from './example.ts'

const url = fc.constantFrom('/a', '/b', '/a/b', '/c')
const page = fc.constantFrom('old', 'new', '')
const cache: fc.Arbitrary<Cache> = fc
  .tuple(fc.uniqueArray(fc.tuple(url, page), { selector: ([url]) => url, maxLength: 4 }), fc.nat(1))
  .map(([entries, room]) => ({
    capacity: entries.length + room,
    pages: Dict.fromList(entries),
    recent: entries.map(([url]) => url),
  }))

const isCached = (cache: Cache, url: Url): boolean => Dict.member(cache.pages, url)
const without = (cache: Cache, drop: (url: Url) => boolean): Cache => ({
  ...cache,
  pages: Dict.removeWhen(cache.pages, (_, url) => drop(url)),
  recent: Arr.removeWhen(cache.recent, drop),
})
const readAs = (cache: Cache, url: Url, recent: readonly Url[]): Lookup => ({
  page: Dict.get(cache.pages, url),
  cache: { ...cache, recent },
})

export const read: Probe<[Cache, Url]> = {
  input: fc.tuple(cache, url),
  mistakes: {
    'read-is-no-use': (cache, url) => readAs(cache, url, cache.recent),
    'read-lists-url-twice': (cache, url) =>
      readAs(cache, url, isCached(cache, url) ? [url, ...cache.recent] : cache.recent),
    'miss-is-listed': (cache, url) => readAs(cache, url, [...new Set([url, ...cache.recent])]),
    'empty-page-is-a-miss': (cache, url) =>
      Dict.get(cache.pages, url) ? reference.read(cache, url) : { page: undefined, cache },
    'empty-page-is-no-use': (cache, url) =>
      Dict.get(cache.pages, url) ? reference.read(cache, url) : readAs(cache, url, cache.recent),
  },
}

export const store: Probe<[Cache, Url, string]> = {
  input: fc.tuple(cache, url, page),
  mistakes: {
    'never-evicts': (cache, url, page) => ({
      ...reference.store({ ...cache, capacity: Infinity }, url, page),
      capacity: cache.capacity,
    }),
    'evicted-page-stays': (cache, url, page) => ({
      ...reference.store(cache, url, page),
      pages: Dict.insert(cache.pages, url, page),
    }),
    'replacing-evicts': (cache, url, page) =>
      reference.store(
        without(cache, (old) => old === cache.recent[cache.capacity - 1]),
        url,
        page,
      ),
    'replacing-is-no-use': (cache, url, page) =>
      isCached(cache, url)
        ? { ...cache, pages: Dict.insert(cache.pages, url, page) }
        : reference.store(cache, url, page),
    'stores-without-room': (cache, url, page) => ({
      ...reference.store({ ...cache, capacity: cache.capacity || 1 }, url, page),
      capacity: cache.capacity,
    }),
  },
}

export const resize: Probe<[Cache, number]> = {
  input: fc.tuple(cache, fc.constantFrom(1, 2, 0, 5)),
  mistakes: {
    'keeps-least-recent': (cache, capacity) => ({
      ...without(cache, (url) => cache.recent.indexOf(url) < cache.recent.length - capacity),
      capacity,
    }),
    'keeps-old-capacity': (cache, capacity) => ({
      ...reference.resize(cache, capacity),
      capacity: cache.capacity,
    }),
    'resize-keeps-pages': (cache, capacity) => ({
      ...reference.resize(cache, capacity),
      pages: cache.pages,
    }),
  },
}

export const invalidate: Probe<[Cache, string]> = {
  input: fc.tuple(cache, fc.constantFrom('/a', '/b', '/a/', '')),
  mistakes: {
    'matches-anywhere': (cache, prefix) => without(cache, (url) => url.includes(prefix)),
    'forgotten-url-stays-listed': (cache, prefix) => ({
      ...reference.invalidate(cache, prefix),
      recent: cache.recent,
    }),
    'recent-in-key-order': (cache, prefix) => {
      const next = reference.invalidate(cache, prefix)
      return { ...next, recent: Dict.keys(next.pages) }
    },
  },
}
