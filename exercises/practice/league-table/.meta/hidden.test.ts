import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { standings, tallyMatches, type Tally } from '../league-table.ts'

const match = (home: string, homeGoals: number, awayGoals: number, away: string) => ({
  home,
  away,
  homeGoals,
  awayGoals,
})
const tally = (points: number, scored: number, conceded: number) => ({ points, scored, conceded })
const league = (teams: Record<string, Tally>) => Dict.fromList(Object.entries(teams))
const row = (position: number, team: string) => ({ position, team })

describe('tallyMatches', () => {
  it('has no teams before the first match', () => {
    expect(tallyMatches([])).toEqual(league({}))
  })

  it('counts goalless draws, whatever the teams are called', () => {
    const draw = match('constructor', 0, 0, '__proto__')
    expect(tallyMatches([draw, draw])).toEqual(
      Dict.fromList([
        ['__proto__', tally(2, 0, 0)],
        ['constructor', tally(2, 0, 0)],
      ]),
    )
  })
})

describe('standings', () => {
  it('has no rows for no teams', () => {
    expect(standings(league({}))).toEqual([])
  })

  it('ranks 10 points above 9', () => {
    const tallies = league({ Bees: tally(9, 3, 0), Owls: tally(10, 3, 0) })
    expect(standings(tallies)).toEqual([row(1, 'Owls'), row(2, 'Bees')])
  })

  it('ranks negative and very large goal differences', () => {
    const tallies = league({ Ants: tally(1, 4, 7), Bees: tally(0, 5000, 0), Owls: tally(1, 0, 1) })
    expect(standings(tallies)).toEqual([row(1, 'Owls'), row(2, 'Ants'), row(3, 'Bees')])
  })

  it('lists level teams in key order', () => {
    const level = tally(1, 1, 1)
    const tallies = league({ ants: level, Owls: level, 9: level, 10: level })
    expect(standings(tallies)).toEqual(['10', '9', 'Owls', 'ants'].map((team) => row(1, team)))
  })

  it('skips positions after each level group', () => {
    const [good, fair, poor] = [tally(6, 2, 0), tally(3, 1, 1), tally(0, 0, 2)]
    const rows = standings(league({ A: poor, B: fair, C: good, D: fair, E: good, F: fair }))
    expect(rows).toEqual([
      row(1, 'C'),
      row(1, 'E'),
      row(3, 'B'),
      row(3, 'D'),
      row(3, 'F'),
      row(6, 'A'),
    ])
  })
})
