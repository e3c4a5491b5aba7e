import { Dict } from 'katafold/extras'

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
  const sides = matches.flatMap(({ home, away, homeGoals, awayGoals }): [Team, Tally][] => [
    [home, tallyOf(homeGoals, awayGoals)],
    [away, tallyOf(awayGoals, homeGoals)],
  ])
  return Dict.fromListDedupe(sides, addTallies)
}

/** The table, with the best team first. */
export function standings(tallies: Dict<Team, Tally>): readonly Row[] {
  const levels = Dict.groupBy(tallies, ([, tally]) => bestFirst(tally))
  const rows: Row[] = []
  for (const level of Dict.values(levels)) {
    const position = rows.length + 1
    for (const [team] of level) rows.push({ position, team })
  }
  return rows
}

function tallyOf(scored: number, conceded: number): Tally {
  if (scored === conceded) return { points: 1, scored, conceded }
  return { points: scored > conceded ? 3 : 0, scored, conceded }
}

function addTallies(a: Tally, b: Tally): Tally {
  return {
    points: a.points + b.points,
    scored: a.scored + b.scored,
    conceded: a.conceded + b.conceded,
  }
}

function bestFirst({ points, scored, conceded }: Tally): [number, number, number] {
  return [-points, conceded - scored, -scored]
}
