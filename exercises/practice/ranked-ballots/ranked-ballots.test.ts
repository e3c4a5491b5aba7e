import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { countRound, runElection } from './ranked-ballots.ts'

const round = (votes: Record<string, number>) => Dict.fromList(Object.entries(votes))
const times = (count: number, ...ballot: string[]) => Array.from({ length: count }, () => ballot)

describe('countRound', () => {
  it('counts first choices', () => {
    expect(countRound([['Ann', 'Bo'], ['Bo'], ['Ann']], ['Ann', 'Bo'])).toEqual(
      round({ Ann: 2, Bo: 1 }),
    )
  })

  it('passes a vote to the first choice who is running', () => {
    expect(countRound([['Cy', 'Di', 'Bo', 'Ann']], ['Ann', 'Bo'])).toEqual(round({ Ann: 0, Bo: 1 }))
  })

  it('counts a ballot with no running choice for nobody', () => {
    expect(countRound([['Cy'], [], ['Ann']], ['Ann'])).toEqual(round({ Ann: 1 }))
  })
})

describe('runElection', () => {
  it('stops at a majority', () => {
    expect(runElection([['Bo'], ['Ann'], ['Bo']], ['Ann', 'Bo'])).toEqual({
      rounds: [round({ Ann: 1, Bo: 2 })],
      winners: ['Bo'],
    })
  })

  it('passes on the votes of the last candidate', () => {
    const ballots = [...times(4, 'Ann'), ...times(3, 'Bo'), ...times(2, 'Cy', 'Bo')]
    expect(runElection(ballots, ['Ann', 'Bo', 'Cy'])).toEqual({
      rounds: [round({ Ann: 4, Bo: 3, Cy: 2 }), round({ Ann: 4, Bo: 5 })],
      winners: ['Bo'],
    })
  })

  it('drops all the last candidates together, and takes half for no majority', () => {
    const ballots = [['Ann'], ['Ann'], ['Bo', 'Cy'], ['Cy', 'Bo']]
    expect(runElection(ballots, ['Ann', 'Bo', 'Cy'])).toEqual({
      rounds: [round({ Ann: 2, Bo: 1, Cy: 1 }), round({ Ann: 2 })],
      winners: ['Ann'],
    })
  })

  it('ends in a tie when everyone is level', () => {
    expect(runElection([['Ann'], ['Bo']], ['Ann', 'Bo'])).toEqual({
      rounds: [round({ Ann: 1, Bo: 1 })],
      winners: ['Ann', 'Bo'],
    })
  })
})
