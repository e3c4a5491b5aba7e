import { Arr, Dict, type Maybe } from 'katafold/extras'

export type Url = string

export interface Cache {
  /** The most pages that the cache may hold: a whole number, 0 or more. */
  readonly capacity: number
  /** The text of each page. It may be empty. */
  readonly pages: Dict<Url, string>
  /** Each key of `pages` once, from the most recently used to the least. */
  readonly recent: readonly Url[]
}

export interface Lookup {
  readonly page: Maybe<string>
  readonly cache: Cache
}

/** The page, if it is cached, and the cache after that use. */
export function read(cache: Cache, url: Url): Lookup {
  const page = Dict.get(cache.pages, url)
  if (page === undefined) return { page, cache }
  return { page, cache: { ...cache, recent: toFront(cache.recent, url) } }
}

/** The cache with this page as its most recent. */
export function store(cache: Cache, url: Url, page: string): Cache {
  const pages = Dict.insert(cache.pages, url, page)
  return resize({ ...cache, pages, recent: toFront(cache.recent, url) }, cache.capacity)
}

/** The cache with a new capacity, and only the pages that fit. */
export function resize(cache: Cache, capacity: number): Cache {
  const [recent, evicted] = Arr.splitAt(cache.recent, capacity)
  return { capacity, pages: Dict.removeMany(cache.pages, evicted), recent }
}

/** The cache without the pages whose URL starts with `prefix`. */
export function invalidate(cache: Cache, prefix: string): Cache {
  const recent = Arr.removeWhen(cache.recent, (url) => url.startsWith(prefix))
  return { ...cache, pages: Dict.keepOnly(cache.pages, recent), recent }
}

function toFront(recent: readonly Url[], url: Url): readonly Url[] {
  const index = recent.indexOf(url)
  if (index === -1) return Arr.insertAt(recent, 0, url)
  return Arr.updateBefore(recent, index + 1, (upToUrl) => [url, ...Arr.sliceUntil(upToUrl, -1)])
}
