import { Arr, Dict, pipe } from 'katafold/extras'

type User = string
interface Click {
  readonly user: User
  readonly time: number
}
interface Session {
  readonly start: number
  readonly end: number
  readonly clicks: number
}

function sessionsOf(times: readonly number[], maxGap: number): Session[] {
  const firsts = [...times.keys()].filter((at) => at === 0 || times[at] - times[at - 1] > maxGap)
  return Arr.zip(firsts, [...firsts.slice(1), times.length]).map(([first, next]) => ({
    start: times[first],
    end: times[next - 1],
    clicks: next - first,
  }))
}

export const findSessions = (log: readonly Click[], maxGap: number): Dict<User, Session[]> =>
  pipe(
    Dict.groupBy(log, ({ user }) => user),
    Dict.map((clicks) => clicks.map(({ time }) => time).sort((a, b) => a - b)),
    Dict.map((times) => sessionsOf(times, maxGap)),
  )

export const peakLoad = (sessions: readonly Session[]): number =>
  sessions
    .map(
      ({ start: time }) => sessions.filter(({ start, end }) => start <= time && time <= end).length,
    )
    .reduce((a, b) => Math.max(a, b), 0)
