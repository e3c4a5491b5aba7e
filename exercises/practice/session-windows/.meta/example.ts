import { Arr, Dict, pipe } from 'katafold/extras'

export type User = string

export interface Click {
  readonly user: User
  /** In whole seconds, from 0 up. */
  readonly time: number
}

export interface Session {
  /** The time of the first click. */
  readonly start: number
  /** The time of the last click. */
  readonly end: number
  readonly clicks: number
}

/** Each user's sessions, the earliest first. */
export function findSessions(
  log: readonly Click[],
  maxGap: number,
): Dict<User, readonly Session[]> {
  return pipe(
    Arr.sortBy(log, (click) => click.time),
    Dict.groupBy((click) => click.user),
    Dict.map((clicks) => sessionsOf(clicks, maxGap)),
  )
}

/** The greatest number of sessions that are open in one second. */
export function peakLoad(sessions: readonly Session[]): number {
  const changes = sessions.flatMap(({ start, end }): [time: number, change: number][] => [
    [start, 1],
    [end + 1, -1],
  ])
  const timeline = Dict.fromListDedupe(changes, (a, b) => a + b)
  return Dict.foldl(timeline, { open: 0, peak: 0 }, ({ open, peak }, change) => ({
    open: open + change,
    peak: Math.max(peak, open + change),
  })).peak
}

interface Progress {
  readonly byStart: Dict<number, Session>
  readonly latest?: Session
}

/** One user's clicks, in time order, as sessions. */
function sessionsOf(clicks: readonly Click[], maxGap: number): readonly Session[] {
  const addClick = ({ byStart, latest }: Progress, { time }: Click): Progress => {
    const session =
      latest && time - latest.end <= maxGap
        ? { start: latest.start, end: time, clicks: latest.clicks + 1 }
        : { start: time, end: time, clicks: 1 }
    return { byStart: Dict.insert(byStart, session.start, session), latest: session }
  }
  return Dict.values(Arr.foldl(clicks, { byStart: Dict.empty() }, addClick).byStart)
}
