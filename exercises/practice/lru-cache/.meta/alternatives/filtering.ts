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

const withRecent = (cache: Cache, urls: readonly Url[]): Cache => {
  const recent = [...new Set(urls)]
    .filter((url) => Dict.member(cache.pages, url))
    .slice(0, cache.capacity)
  return { ...cache, recent, pages: Dict.filter(cache.pages, (_, url) => recent.includes(url)) }
}

export const read = (cache: Cache, url: Url): Lookup => ({
  page: Dict.get(cache.pages, url),
  cache: withRecent(cache, [url, ...cache.recent]),
})

export const store = (cache: Cache, url: Url, page: string): Cache =>
  withRecent({ ...cache, pages: Dict.insert(cache.pages, url, page) }, [url, ...cache.recent])

export const resize = (cache: Cache, capacity: number): Cache =>
  withRecent({ ...cache, capacity }, cache.recent)

export const invalidate = (cache: Cache, prefix: string): Cache =>
  withRecent(
    cache,
    cache.recent.filter((url) => !url.startsWith(prefix)),
  )
