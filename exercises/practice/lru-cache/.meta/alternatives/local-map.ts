import { Dict, type Maybe } from 'katafold/extras'

type Url = string
interface Cache {
  readonly capacity: number
  readonly pages: Dict<Url, string>
  readonly recent: readonly Url[]
}
interface Lookup {
  readonly page: Maybe<string>
  readonly cache: Cache
}

/** A Map keeps its keys in the order of insertion: here, the least recent first. */
function open(cache: Cache): Map<Url, string> {
  return new Map(cache.recent.toReversed().map((url) => [url, Dict.get(cache.pages, url) ?? '']))
}

function close(entries: Map<Url, string>, capacity: number): Cache {
  for (const url of entries.keys()) {
    if (entries.size > capacity) entries.delete(url)
  }
  return { capacity, pages: Dict.fromList(entries), recent: [...entries.keys()].reverse() }
}

export function read(cache: Cache, url: Url): Lookup {
  const page = Dict.get(cache.pages, url)
  return { page, cache: page === undefined ? cache : store(cache, url, page) }
}

export function store(cache: Cache, url: Url, page: string): Cache {
  const entries = open(cache)
  entries.delete(url)
  entries.set(url, page)
  return close(entries, cache.capacity)
}

export function resize(cache: Cache, capacity: number): Cache {
  return close(open(cache), capacity)
}

export function invalidate(cache: Cache, prefix: string): Cache {
  const entries = open(cache)
  for (const url of cache.recent) {
    if (url.startsWith(prefix)) entries.delete(url)
  }
  return close(entries, cache.capacity)
}
