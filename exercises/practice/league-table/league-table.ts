import { Dict, todo } from 'katafold/extras'

export type Team = string

export interface Match {
  readonly home: Team
  readonly away: Team
  readonly homeGoals: number
  readonly awayGoals: number
}

export interface Tally {
  readonly points: number
  readonly scored: number
  readonly conceded: number
}

export interface Row {
  readonly position: number
  readonly team: Team
}

/** Each team's points and goals over all its matches. */
export function tallyMatches(matches: readonly Match[]): Dict<Team, Tally> {
  return todo()
}

/** The table, with the best team first. */
export function standings(tallies: Dict<Team, Tally>): readonly Row[] {
  return todo()
}
