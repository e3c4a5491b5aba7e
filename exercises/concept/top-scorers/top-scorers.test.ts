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
} from './top-scorers.ts'

const board = (counts: Record<string, number>) => Dict.fromList(Object.entries(counts))

describe('updateGoalCountForPlayer', () => {
  it('gives a new player 1', () => {
    expect(updateGoalCountForPlayer(board({}), 'Betty')).toEqual(board({ Betty: 1 }))
  })

  it('adds one goal for a known player, and none for the others', () => {
    const goals = board({ Betty: 2, Cedd: 1 })
    expect(updateGoalCountForPlayer(goals, 'Betty')).toEqual(board({ Betty: 3, Cedd: 1 }))
  })
})

describe('aggregateScorers', () => {
  it('gives an empty scoreboard for no goals', () => {
    expect(aggregateScorers([])).toEqual(board({}))
  })

  it('counts each name', () => {
    expect(aggregateScorers(['Betty', 'Cedd', 'Betty'])).toEqual(board({ Betty: 2, Cedd: 1 }))
  })
})

describe('removeInsignificantPlayers', () => {
  it('drops players below the threshold', () => {
    expect(removeInsignificantPlayers(board({ Betty: 4, Cedd: 1 }), 3)).toEqual(board({ Betty: 4 }))
  })

  it('keeps a player who is exactly at the threshold', () => {
    expect(removeInsignificantPlayers(board({ Betty: 2 }), 2)).toEqual(board({ Betty: 2 }))
  })
})

describe('resetPlayerGoalCount', () => {
  it('sets a known player to 0', () => {
    const goals = board({ Betty: 2, Cedd: 1 })
    expect(resetPlayerGoalCount(goals, 'Betty')).toEqual(board({ Betty: 0, Cedd: 1 }))
  })

  it('adds an absent player with 0', () => {
    expect(resetPlayerGoalCount(board({}), 'Mario')).toEqual(board({ Mario: 0 }))
  })
})

describe('formatPlayer', () => {
  it('shows the name and the count', () => {
    expect(formatPlayer(board({ Betty: 2, Cedd: 1 }), 'Betty')).toBe('Betty: 2')
  })

  it('shows 0 for an absent player', () => {
    expect(formatPlayer(board({ Betty: 2 }), 'Mario')).toBe('Mario: 0')
  })
})

describe('formatPlayers', () => {
  it('gives an empty string for an empty scoreboard', () => {
    expect(formatPlayers(board({}))).toBe('')
  })

  it('lists the players in key order', () => {
    expect(formatPlayers(board({ Cedd: 1, Betty: 2 }))).toBe('Betty: 2, Cedd: 1')
  })
})

describe('combineGames', () => {
  it('keeps the players of both games', () => {
    expect(combineGames(board({ Betty: 2 }), board({ Cedd: 1 }))).toEqual(
      board({ Betty: 2, Cedd: 1 }),
    )
  })

  it('adds up the goals of a player who is in both', () => {
    expect(combineGames(board({ Betty: 2 }), board({ Betty: 3 }))).toEqual(board({ Betty: 5 }))
  })
})
