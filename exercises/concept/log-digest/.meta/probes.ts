import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Entry } from './exemplar.ts'

const entry = fc
  .tuple(
    fc.constantFrom('/home', '/cart', '/pay'),
    fc.constantFrom(200, 500, 503, 404),
    fc.constantFrom(100, 200, 90, 0),
  )
  .map(([path, status, ms]): Entry => ({ path, status, ms }))
const log = fc.array(entry, { maxLength: 6 })
const limit = fc.constantFrom(100, 50, 0, 200)
const sample: readonly Entry[] = Object.freeze(
  [200, 0, 100, 300].map((ms) => Object.freeze({ path: '/home', status: 200, ms })),
)

const paths = (entries: Entry[]): string[] => entries.map(({ path }) => path)
const distinct = (entries: Entry[]): string[] => [...new Set(paths(entries))]
const failed = (entries: Entry[]): Entry[] => entries.filter(({ status }) => status >= 500)
const lines = (entries: Entry[]): string[] => entries.map(({ path, ms }) => `${path} ${ms}ms`)
const slowFirst = (entries: Entry[]): Entry[] => Arr.sortBy(entries, ({ ms }) => -ms)
const fastFirst = (entries: Entry[]): Entry[] => Arr.sortBy(entries, ({ ms }) => ms)
const over = (entries: Entry[], limit: number): Entry[] => entries.filter(({ ms }) => ms > limit)
const report = (paths: string[]): string =>
  paths.length === 0 ? 'All fast' : `Slow: ${paths.join(', ')}`

export const failedPaths: Probe<[Entry[]]> = {
  input: fc.tuple(log),
  mistakes: {
    'misses-status-500': (entries) => paths(entries.filter(({ status }) => status > 500)),
    'status-500-only': (entries) => paths(entries.filter(({ status }) => status === 500)),
    'counts-404-as-failure': (entries) => paths(entries.filter(({ status }) => status >= 400)),
    'keeps-the-successes': (entries) => paths(entries.filter(({ status }) => status < 500)),
    'returns-whole-entries': failed,
    'drops-repeated-failures': (entries) => distinct(failed(entries)),
  },
}

export const slowest: Probe<[Entry[], number]> = {
  input: fc.tuple(log, fc.constantFrom(1, 2, 3, 0, 7)),
  mistakes: {
    'cuts-before-sorting': (entries, count) => lines(slowFirst(entries.slice(0, count))),
    'fastest-first': (entries, count) => lines(fastFirst(entries).slice(0, count)),
    'reverses-ties': (entries, count) => lines(fastFirst(entries).reverse().slice(0, count)),
    'keeps-log-order': (entries, count) => lines(entries.slice(0, count)),
    'ignores-the-count': (entries) => lines(slowFirst(entries)),
    'drops-the-slowest': (entries, count) => lines(slowFirst(entries).slice(count)),
    'space-before-unit': (entries, count) =>
      lines(slowFirst(entries).slice(0, count)).map((line) => line.replace(/ms$/, ' ms')),
  },
}

export const listPaths: Probe<[Entry[]]> = {
  input: fc.tuple(log),
  mistakes: {
    'repeats-paths': (entries) => paths(entries).sort().join(', '),
    'paths-are-unsorted': (entries) => distinct(entries).join(', '),
    'no-space-after-comma': (entries) => distinct(entries).sort().join(),
    'trailing-separator': (entries) =>
      distinct(entries)
        .sort()
        .map((path) => `${path}, `)
        .join(''),
    'joins-whole-entries': (entries) =>
      distinct(entries)
        .map(() => '[object Object]')
        .join(', '),
  },
}

export const slowerThan: Probe<[number], (entries: readonly Entry[]) => readonly Entry[]> = {
  input: fc.tuple(limit),
  observe: (step) => ({ 'keeps, of 200, 0, 100 and 300 ms': step(sample).map(({ ms }) => ms) }),
  mistakes: {
    'keeps-entries-at-limit': (limit) => Arr.filter(({ ms }: Entry) => ms >= limit),
    'keeps-the-faster': (limit) => Arr.filter(({ ms }: Entry) => ms < limit),
    'drops-the-slower': (limit) => Arr.filter(({ ms }: Entry) => ms <= limit),
    'stops-at-first-fast-entry': (limit) => Arr.takeWhile(({ ms }: Entry) => ms > limit),
  },
}

export const digest: Probe<[Entry[], number]> = {
  input: fc.tuple(log, limit),
  mistakes: {
    'never-all-fast': (entries, limit) =>
      `Slow: ${distinct(over(entries, limit)).sort().join(', ')}`,
    'all-fast-for-empty-log-only': (entries, limit) =>
      entries.length === 0
        ? 'All fast'
        : `Slow: ${distinct(over(entries, limit)).sort().join(', ')}`,
    'all-fast-has-a-label': (entries, limit) =>
      `Slow: ${distinct(over(entries, limit)).sort().join(', ') || 'All fast'}`,
    'digest-has-no-label': (entries, limit) =>
      distinct(over(entries, limit)).sort().join(', ') || 'All fast',
    'digest-repeats-paths': (entries, limit) => report(paths(over(entries, limit)).sort()),
    'digest-is-unsorted': (entries, limit) => report(distinct(over(entries, limit))),
    'digest-counts-the-limit': (entries, limit) =>
      report(distinct(over(entries, limit - 1)).sort()),
    'judges-first-request-only': (entries, limit) =>
      report(
        paths(
          over(
            Arr.uniqueBy(entries, ({ path }) => path),
            limit,
          ),
        ).sort(),
      ),
  },
}
