import { loadPart, siteUrl } from '../browser/parts.ts'

const fetched = new Map<string, unknown>()

/** Reads one of the site's data files, once. A failure is not kept, so a retry asks again. */
export async function fetchJson<Data>(name: string): Promise<Data> {
  if (!fetched.has(name)) {
    // A page opened from disk may not fetch, so the site also carries its data in a script.
    const response =
      location.protocol === 'file:'
        ? new Response((await loadPart('data'))[name])
        : await fetch(siteUrl(`data/${name}`), { signal: AbortSignal.timeout(10_000) })
    if (!response.ok) throw response
    fetched.set(name, await response.json())
  }
  return fetched.get(name) as Data
}
