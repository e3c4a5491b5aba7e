import { Arr, Dict, pipe, todo } from 'katafold/extras'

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
  return todo()
}

/** The greatest number of sessions that are open in one second. */
export function peakLoad(sessions: readonly Session[]): number {
  return todo()
}
