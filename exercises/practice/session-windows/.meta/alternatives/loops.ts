import { Dict } from 'katafold/extras'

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

export function findSessions(log: readonly Click[], maxGap: number): Dict<User, Session[]> {
  const byUser = new Map<User, Session[]>()
  for (const { user, time } of log.toSorted((a, b) => a.time - b.time)) {
    const sessions = byUser.get(user) ?? []
    const latest = sessions.at(-1)
    if (latest === undefined || time > latest.end + maxGap) {
      sessions.push({ start: time, end: time, clicks: 1 })
    } else {
      sessions[sessions.length - 1] = { ...latest, end: time, clicks: latest.clicks + 1 }
    }
    byUser.set(user, sessions)
  }
  return Dict.fromList(byUser)
}

export function peakLoad(sessions: readonly Session[]): number {
  const starts = sessions.map(({ start }) => start).sort((a, b) => a - b)
  const ends = sessions.map(({ end }) => end).sort((a, b) => a - b)
  let closed = 0
  let peak = 0
  for (const [index, start] of starts.entries()) {
    while (ends[closed] < start) closed++
    peak = Math.max(peak, index + 1 - closed)
  }
  return peak
}
