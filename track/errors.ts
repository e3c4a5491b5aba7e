import { distance } from 'fastest-levenshtein'

/** The caller asked for something that cannot be done. The message ends with the next step. */
export class UsageError extends Error {
  override readonly name = 'UsageError'
}

/** Something wrong in a track's own files. */
export interface Fault {
  readonly file: string
  readonly line?: number
  readonly message: string
}

/** The track is at fault, so there is no Grade. */
export class TrackError extends Error {
  override readonly name = 'TrackError'

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(describeFault).join('\n'))
  }
}

export function describeFault({ file, line, message }: Fault): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`
}

/** The candidate most like `name`, however unlike that is. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const wanted = name.toLowerCase()
  const cost = (candidate: string): number => {
    const lower = candidate.toLowerCase()
    if (wanted.length > 2 && lower.includes(wanted)) return 0.5
    // A name may be cut short as well as misspelt.
    return Math.min(
      distance(wanted, lower),
      distance(wanted, lower.slice(0, wanted.length + 1)) + 1.5,
    )
  }
  return candidates.toSorted((a, b) => cost(a) - cost(b))[0]
}

/** The candidate that `name` is likely a misspelling of. */
export function misspellingOf(name: string, candidates: readonly string[]): string | undefined {
  const best = nearest(name, candidates)
  if (best === undefined) return undefined
  const edits = distance(name.toLowerCase(), best.toLowerCase())
  return edits <= Math.max(2, name.length / 3) ? best : undefined
}
