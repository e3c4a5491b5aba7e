import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { countRound, runElection } from '../ranked-ballots.ts'

const round = (votes: Record<string, number>) => Dict.fromList(Object.entries(votes))
const times = (count: number, ...ballot: string[]) => Array.from({ length: count }, () => ballot)

describe('countRound', () => {
  it('gives everyone 0 without ballots', () => {
    expect(countRound([], ['Bo', 'Ann'])).toEqual(round({ Ann: 0, Bo: 0 }))
  })

  it('is empty when nobody is running', () => {
    expect(countRound([['Ann']], [])).toEqual(round({}))
  })

  it('counts a repeated name once', () => {
    expect(countRound([['Ann', 'Ann']], ['Ann'])).toEqual(round({ Ann: 1 }))
  })

  it('takes any text as a name', () => {
    expect(countRound([['toString', ''], ['constructor']], ['', 'constructor'])).toEqual(
      Dict.fromList([
        ['', 1],
        ['constructor', 1],
      ]),
    )
  })
})

describe('runElection', () => {
  it('lets everyone win without ballots, in key order', () => {
    expect(runElection([], ['ann', 'Bo', '9', '10'])).toEqual({
      rounds: [round({ ann: 0, Bo: 0, 9: 0, 10: 0 })],
      winners: ['10', '9', 'Bo', 'ann'],
    })
  })

  it('elects a single candidate', () => {
    expect(runElection([['Bo']], ['Ann'])).toEqual({
      rounds: [round({ Ann: 0 })],
      winners: ['Ann'],
    })
  })

  it('measures the majority against the votes that count', () => {
    expect(runElection([['Ann'], ['Ann'], ['Bo'], [], ['Cy']], ['Ann', 'Bo'])).toEqual({
      rounds: [round({ Ann: 2, Bo: 1 })],
      winners: ['Ann'],
    })
  })

  it('drops a candidate without votes first', () => {
    expect(
      runElection(
        [
          ['Ann', 'Cy'],
          ['Bo', 'Cy'],
        ],
        ['Ann', 'Bo', 'Cy'],
      ),
    ).toEqual({
      rounds: [round({ Ann: 1, Bo: 1, Cy: 0 }), round({ Ann: 1, Bo: 1 })],
      winners: ['Ann', 'Bo'],
    })
  })

  it('passes a vote on more than once', () => {
    const ballots = [
      ...times(6, 'Ann'),
      ...times(5, 'Bo'),
      ...times(2, 'Cy', 'Di', 'Bo'),
      ['Di', 'Cy', 'Bo'],
    ]
    expect(runElection(ballots, ['Di', 'Cy', 'Bo', 'Ann'])).toEqual({
      rounds: [
        round({ Ann: 6, Bo: 5, Cy: 2, Di: 1 }),
        round({ Ann: 6, Bo: 5, Cy: 3 }),
        round({ Ann: 6, Bo: 8 }),
      ],
      winners: ['Bo'],
    })
  })

  it('elects a candidate whose name is empty', () => {
    expect(runElection([[''], [''], ['Bo']], ['', 'Bo'])).toEqual({
      rounds: [round({ '': 2, Bo: 1 })],
      winners: [''],
    })
  })
})
