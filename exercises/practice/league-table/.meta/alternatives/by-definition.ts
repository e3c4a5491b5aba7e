import { Arr, Dict, pipe } from 'katafold/extras'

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

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)

export const tallyMatches = (matches: readonly Match[]): Dict<Team, Tally> =>
  pipe(
    matches.flatMap((match) => [
      { team: match.home, own: match.homeGoals, other: match.awayGoals },
      { team: match.away, own: match.awayGoals, other: match.homeGoals },
    ]),
    Dict.groupBy((side) => side.team),
    Dict.map((sides) => ({
      points: sum(sides.map(({ own, other }) => (own > other ? 3 : own === other ? 1 : 0))),
      scored: sum(sides.map((side) => side.own)),
      conceded: sum(sides.map((side) => side.other)),
    })),
  )

function beats(a: Tally, b: Tally): boolean {
  if (a.points !== b.points) return a.points > b.points
  const lead = a.scored - a.conceded - (b.scored - b.conceded)
  return lead === 0 ? a.scored > b.scored : lead > 0
}

export const standings = (tallies: Dict<Team, Tally>): readonly Row[] =>
  pipe(
    Dict.toList(tallies),
    Arr.map(([team, tally]) => ({
      position: 1 + Dict.size(Dict.filter(tallies, (other) => beats(other, tally))),
      team,
    })),
    Arr.sortBy((row) => row.position),
  )
