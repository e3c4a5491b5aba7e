import { Arr, pipe, todo } from 'katafold/extras'

export interface Entry {
  readonly path: string
  readonly status: number
  readonly ms: number
}

/** Task 1: the path of each entry with status 500 or more. */
export function failedPaths(entries: readonly Entry[]): readonly string[] {
  return todo()
}

/** Task 2: the `count` slowest entries, each as in '/pay 900ms'. */
export function slowest(entries: readonly Entry[], count: number): readonly string[] {
  return todo()
}

/** Task 3: each path once, in alphabetical order, as in '/cart, /home'. */
export function listPaths(entries: readonly Entry[]): string {
  return todo()
}

/** Task 4: a step that keeps the entries that took more than `limit`. */
export function slowerThan(limit: number): (entries: readonly Entry[]) => readonly Entry[] {
  return todo()
}

/** Task 5: 'Slow: /cart, /pay', or 'All fast'. */
export function digest(entries: readonly Entry[], limit: number): string {
  return todo()
}
