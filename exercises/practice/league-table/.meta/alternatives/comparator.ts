import { Dict } from 'katafold/extras'

type Team = string
interface Match {
  readonly home: Team
  readonly away: Team
  readonly homeGoals: number
  readonly awayGoals: number
}
interface Tally {
  readonly points: number
  readonly scored: number
  readonly conceded: number
}
interface Row {
  readonly position: number
  readonly team: Team
}

export function tallyMatches(matches: readonly Match[]): Dict<Team, Tally> {
  const tallies = new Map<Team, Tally>()
  const record = (team: Team, scored: number, conceded: number): void => {
    const old = tallies.get(team) ?? { points: 0, scored: 0, conceded: 0 }
    tallies.set(team, {
      points: old.points + [0, 1, 3][Math.sign(scored - conceded) + 1],
      scored: old.scored + scored,
      conceded: old.conceded + conceded,
    })
  }
  for (const { home, away, homeGoals, awayGoals } of matches) {
    record(home, homeGoals, awayGoals)
    record(away, awayGoals, homeGoals)
  }
  return Dict.fromList(tallies)
}

function compare(a: Tally, b: Tally): number {
  return (
    b.points - a.points || b.scored - b.conceded - (a.scored - a.conceded) || b.scored - a.scored
  )
}

export function standings(tallies: Dict<Team, Tally>): Row[] {
  const sorted = Dict.toList(tallies).toSorted(([, a], [, b]) => compare(a, b))
  return sorted.map(([team, tally]) => ({
    position: 1 + sorted.findIndex(([, other]) => compare(tally, other) === 0),
    team,
  }))
}
