import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { standings, tallyMatches, type Tally } from './league-table.ts'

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
  it('gives 3 points for a win and none for a loss', () => {
    expect(tallyMatches([match('Owls', 2, 1, 'Bees')])).toEqual(
      league({ Bees: tally(0, 1, 2), Owls: tally(3, 2, 1) }),
    )
  })

  it('gives both teams 1 point for a draw', () => {
    expect(tallyMatches([match('Owls', 2, 2, 'Bees')])).toEqual(
      league({ Bees: tally(1, 2, 2), Owls: tally(1, 2, 2) }),
    )
  })

  it('adds up the matches of a team', () => {
    expect(tallyMatches([match('Owls', 2, 1, 'Bees'), match('Ants', 3, 5, 'Owls')])).toEqual(
      league({ Ants: tally(0, 3, 5), Bees: tally(0, 1, 2), Owls: tally(6, 7, 4) }),
    )
  })
})

describe('standings', () => {
  it('puts more points first', () => {
    const tallies = league({ Bees: tally(3, 9, 1), Owls: tally(4, 2, 1) })
    expect(standings(tallies)).toEqual([row(1, 'Owls'), row(2, 'Bees')])
  })

  it('then the higher goal difference', () => {
    const tallies = league({ Bees: tally(3, 5, 4), Owls: tally(3, 2, 0) })
    expect(standings(tallies)).toEqual([row(1, 'Owls'), row(2, 'Bees')])
  })

  it('then more goals scored', () => {
    const tallies = league({ Bees: tally(3, 1, 0), Owls: tally(3, 3, 2) })
    expect(standings(tallies)).toEqual([row(1, 'Owls'), row(2, 'Bees')])
  })

  it('lets level teams share a position', () => {
    const tallies = league({ Ants: tally(1, 2, 5), Bees: tally(4, 3, 1), Owls: tally(4, 3, 1) })
    expect(standings(tallies)).toEqual([row(1, 'Bees'), row(1, 'Owls'), row(3, 'Ants')])
  })
})
