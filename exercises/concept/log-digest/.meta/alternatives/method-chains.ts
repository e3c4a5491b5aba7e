type Entry = Readonly<{ path: string; status: number; ms: number }>
type Log = readonly Entry[]

export const failedPaths = (entries: Log): string[] =>
  entries.flatMap(({ path, status }) => (status < 500 ? [] : [path]))

export const slowest = (entries: Log, count: number): string[] =>
  entries
    .toSorted((a, b) => b.ms - a.ms)
    .slice(0, count)
    .map(({ path, ms }) => `${path} ${ms}ms`)

export const listPaths = (entries: Log): string =>
  [...new Set(entries.map(({ path }) => path))].sort((a, b) => a.localeCompare(b)).join(', ')

export const slowerThan =
  (limit: number) =>
  (entries: Log): Log =>
    entries.filter(({ ms }) => ms > limit)

export function digest(entries: Log, limit: number): string {
  const slow = slowerThan(limit)(entries)
  return slow.length > 0 ? `Slow: ${listPaths(slow)}` : 'All fast'
}
