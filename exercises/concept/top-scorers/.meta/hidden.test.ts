import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  aggregateScorers,
  combineGames,
  formatPlayer,
  formatPlayers,
  removeInsignificantPlayers,
  resetPlayerGoalCount,
  updateGoalCountForPlayer,
} from '../top-scorers.ts'

const board = (counts: Record<string, number>) => Dict.fromList(Object.entries(counts))
const builtInNames = ['constructor', 'toString', '__proto__']
const eachWith = (names: string[], count: number) =>
  Dict.fromList(names.map((name) => [name, count] as const))

describe('updateGoalCountForPlayer', () => {
  it('counts on from 0', () => {
    expect(updateGoalCountForPlayer(board({ Ann: 0 }), 'Ann')).toEqual(board({ Ann: 1 }))
  })

  it('treats a name in another case as another player', () => {
    expect(updateGoalCountForPlayer(board({ Ann: 12 }), 'ann')).toEqual(board({ Ann: 12, ann: 1 }))
  })
})

describe('aggregateScorers', () => {
  it('counts a single goal', () => {
    expect(aggregateScorers(['Mario'])).toEqual(board({ Mario: 1 }))
  })

  it('counts names that every plain object has', () => {
    expect(aggregateScorers([...builtInNames, ...builtInNames])).toEqual(eachWith(builtInNames, 2))
  })

  it('counts a long season', () => {
    const players = Array.from({ length: 1500 }, (_, goal) => `Player ${goal % 3}`)
    expect(aggregateScorers(players)).toEqual(eachWith(['Player 0', 'Player 1', 'Player 2'], 500))
  })
})

describe('removeInsignificantPlayers', () => {
  it('keeps players without a goal at threshold 0', () => {
    const goals = board({ Ann: 0, Mario: 10 })
    expect(removeInsignificantPlayers(goals, 0)).toEqual(goals)
  })

  it('judges each player alone, and keeps their count', () => {
    expect(removeInsignificantPlayers(board({ Ann: 10, Bo: 1, Cedd: 5, Dee: 2 }), 3)).toEqual(
      board({ Ann: 10, Cedd: 5 }),
    )
  })

  it('can drop everyone', () => {
    expect(removeInsignificantPlayers(board({ Ann: 9, Bo: 2, Mario: 1 }), 10)).toEqual(board({}))
  })
})

describe('resetPlayerGoalCount', () => {
  it('keeps the others when it adds a player', () => {
    expect(resetPlayerGoalCount(board({ Ann: 7 }), 'Bo')).toEqual(board({ Ann: 7, Bo: 0 }))
  })

  it('keeps a player who has 0 already', () => {
    expect(resetPlayerGoalCount(board({ Ann: 0 }), 'Ann')).toEqual(board({ Ann: 0 }))
  })
})

describe('formatPlayer', () => {
  it('shows a stored 0', () => {
    expect(formatPlayer(board({ Ann: 0 }), 'Ann')).toBe('Ann: 0')
  })

  it('shows 0 for an absent name that every plain object has', () => {
    expect(formatPlayer(board({}), 'constructor')).toBe('constructor: 0')
  })
})

describe('formatPlayers', () => {
  it('puts no separator around a single player', () => {
    expect(formatPlayers(board({ Mario: 0 }))).toBe('Mario: 0')
  })

  it('orders by name, not by count', () => {
    expect(formatPlayers(board({ Ann: 2, Bo: 9, Cedd: 1 }))).toBe('Ann: 2, Bo: 9, Cedd: 1')
  })

  it('puts a name before a longer one that starts with it', () => {
    expect(formatPlayers(board({ 'Ann Marie': 1, Ann: 1 }))).toBe('Ann: 1, Ann Marie: 1')
  })

  it('orders digits and capitals as the Dict does', () => {
    expect(formatPlayers(eachWith(['ann', 'Zoe', '9', '10'], 1))).toBe(
      '10: 1, 9: 1, Zoe: 1, ann: 1',
    )
  })
})

describe('combineGames', () => {
  it('accepts an empty game on either side', () => {
    const goals = board({ Ann: 3 })
    expect(combineGames(goals, board({}))).toEqual(goals)
    expect(combineGames(board({}), goals)).toEqual(goals)
  })

  it('keeps the count of each player who is in one game', () => {
    expect(combineGames(board({ Ann: 3 }), board({ Bo: 4, Cedd: 5 }))).toEqual(
      board({ Ann: 3, Bo: 4, Cedd: 5 }),
    )
  })

  it('keeps players without a goal', () => {
    expect(combineGames(board({ Ann: 0, Bo: 0 }), board({ Bo: 0, Cedd: 0 }))).toEqual(
      eachWith(['Ann', 'Bo', 'Cedd'], 0),
    )
  })

  it('adds up names that every plain object has', () => {
    expect(combineGames(eachWith(builtInNames, 1), eachWith(builtInNames, 4))).toEqual(
      eachWith(builtInNames, 5),
    )
  })
})
