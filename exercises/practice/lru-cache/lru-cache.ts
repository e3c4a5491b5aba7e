import { Arr, Dict, Maybe, todo } from 'katafold/extras'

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
  return todo()
}

/** The cache with this page as its most recent. */
export function store(cache: Cache, url: Url, page: string): Cache {
  return todo()
}

/** The cache with a new capacity, and only the pages that fit. */
export function resize(cache: Cache, capacity: number): Cache {
  return todo()
}

/** The cache without the pages whose URL starts with `prefix`. */
export function invalidate(cache: Cache, prefix: string): Cache {
  return todo()
}
