import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'
import * as reference from './example.ts'
import type { Match, Row, Tally, Team } from './example.ts'

type Tallies = Dict<Team, Tally>
type Entry = readonly [Team, Tally]

const team = fc.constantFrom('Bees', 'Owls', 'Ants', 'ants', '10', '9', 'constructor')
const match: fc.Arbitrary<Match> = fc
  .tuple(fc.uniqueArray(team, { minLength: 2, maxLength: 2 }), fc.nat(2), fc.nat(2))
  .map(([[home, away], homeGoals, awayGoals]) => ({ home, away, homeGoals, awayGoals }))
const tally: fc.Arbitrary<Tally> = fc
  .tuple(fc.constantFrom(3, 10), fc.nat(2), fc.nat(1))
  .map(([points, scored, conceded]) => ({ points, scored, conceded }))
const tallies = fc
  .array(fc.tuple(team, tally), { maxLength: 10 })
  .map((pairs) => Dict.fromList(pairs))

/** Tallies the matches after `alter` has changed what each one gives its teams. */
function tallied(matches: Match[], alter: (side: Entry, match: Match) => Entry[]): Tallies {
  const sides = matches.flatMap((match) =>
    Dict.toList(reference.tallyMatches([match])).flatMap((side) => alter(side, match)),
  )
  return Dict.fromListDedupe(sides, (a, b) => ({
    points: a.points + b.points,
    scored: a.scored + b.scored,
    conceded: a.conceded + b.conceded,
  }))
}
const repriced = (matches: Match[], from: number, to: number): Tallies =>
  tallied(matches, ([team, tally]) => [
    [team, tally.points === from ? { ...tally, points: to } : tally],
  ])
const rankedAs = (tallies: Tallies, change: (tally: Tally) => Partial<Tally>): readonly Row[] =>
  reference.standings(Dict.map(tallies, (tally) => ({ ...tally, ...change(tally) })))

export const tallyMatches: Probe<[Match[]]> = {
  input: fc.tuple(fc.array(match, { maxLength: 6 })),
  mistakes: {
    'last-match-wins': (matches) =>
      Dict.fromList(matches.flatMap((match) => [...reference.tallyMatches([match])])),
    'home-teams-only': (matches) =>
      tallied(matches, (side, { home }) => (side[0] === home ? [side] : [])),
    'away-goals-not-turned': (matches) =>
      tallied(matches, ([team, { points }], match) => [
        [team, { points, scored: match.homeGoals, conceded: match.awayGoals }],
      ]),
    'draw-is-a-loss': (matches) => repriced(matches, 1, 0),
    'two-points-for-a-win': (matches) => repriced(matches, 3, 2),
  },
}

export const standings: Probe<[Tallies]> = {
  input: fc.tuple(tallies),
  mistakes: {
    'worst-first': (tallies) =>
      rankedAs(tallies, (t) => ({ points: -t.points, scored: -t.scored, conceded: -t.conceded })),
    'points-only': (tallies) => rankedAs(tallies, () => ({ scored: 0, conceded: 0 })),
    'ignores-goals-scored': (tallies) =>
      rankedAs(tallies, (t) => ({ scored: 0, conceded: t.conceded - t.scored })),
    'lower-difference-first': (tallies) =>
      rankedAs(tallies, (t) => ({ conceded: 2 * t.scored - t.conceded })),
    'no-shared-positions': (tallies) =>
      reference.standings(tallies).map(({ team }, index) => ({ position: index + 1, team })),
    'skips-no-positions': (tallies) =>
      Dict.values(Dict.groupBy(reference.standings(tallies), (row) => row.position)).flatMap(
        (level, index) => level.map(({ team }) => ({ position: index + 1, team })),
      ),
    'positions-from-zero': (tallies) =>
      reference.standings(tallies).map(({ position, team }) => ({ position: position - 1, team })),
    'loses-level-teams': (tallies) =>
      Dict.values(Dict.fromListBy(reference.standings(tallies), (row) => row.position)).map(
        ({ team }, index) => ({ position: index + 1, team }),
      ),
    'names-by-locale': (tallies) =>
      reference
        .standings(tallies)
        .toSorted((a, b) => a.position - b.position || a.team.localeCompare(b.team)),
  },
}
