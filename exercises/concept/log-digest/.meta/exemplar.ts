import { Arr, pipe } from 'katafold/extras'

export interface Entry {
  readonly path: string
  readonly status: number
  readonly ms: number
}

/** Task 1: the path of each entry with status 500 or more. */
export function failedPaths(entries: readonly Entry[]): readonly string[] {
  return pipe(
    entries,
    Arr.filter((entry) => entry.status >= 500),
    Arr.map((entry) => entry.path),
  )
}

/** Task 2: the `count` slowest entries, each as in '/pay 900ms'. */
export function slowest(entries: readonly Entry[], count: number): readonly string[] {
  return pipe(
    entries,
    Arr.sortBy((entry) => -entry.ms),
    Arr.sliceUntil(count),
    Arr.map((entry) => `${entry.path} ${entry.ms}ms`),
  )
}

/** Task 3: each path once, in alphabetical order, as in '/cart, /home'. */
export function listPaths(entries: readonly Entry[]): string {
  return pipe(
    entries,
    Arr.map((entry) => entry.path),
    Arr.uniqueBy((path) => path),
    Arr.sortBy((path) => path),
    Arr.join(', '),
  )
}

/** Task 4: a step that keeps the entries that took more than `limit`. */
export function slowerThan(limit: number): (entries: readonly Entry[]) => readonly Entry[] {
  return Arr.filter((entry: Entry) => entry.ms > limit)
}

/** Task 5: 'Slow: /cart, /pay', or 'All fast'. */
export function digest(entries: readonly Entry[], limit: number): string {
  const paths = pipe(entries, slowerThan(limit), listPaths)
  return paths === '' ? 'All fast' : `Slow: ${paths}`
}
