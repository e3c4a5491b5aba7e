import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  buildBoard,
  changelog,
  latestOf,
  parseVersion,
  upgradesFrom,
  type Version,
} from './release-board.ts'

const board = Dict.fromList<Version, string>([
  [[1, 9, 2], 'Fixes'],
  [[1, 10, 0], 'Themes'],
  [[2, 0, 0], 'Plugins'],
])

describe('parseVersion', () => {
  it('gives three numbers', () => {
    expect(parseVersion('1.2.3')).toEqual([1, 2, 3])
  })

  it('reads a part of two digits', () => {
    expect(parseVersion('1.10.0')).toEqual([1, 10, 0])
  })
})

describe('buildBoard', () => {
  it('files each title under its version', () => {
    expect(
      buildBoard([
        ['1.10.0', 'Themes'],
        ['2.0.0', 'Plugins'],
        ['1.9.2', 'Fixes'],
      ]),
    ).toEqual(board)
  })

  it('keeps the last title of a repeated version', () => {
    expect(
      Dict.values(
        buildBoard([
          ['1.0.0', 'Draft'],
          ['1.0.0', 'Final'],
        ]),
      ),
    ).toEqual(['Final'])
  })
})

describe('changelog', () => {
  it('lists the newest release first', () => {
    expect(changelog(board)).toEqual(['2.0.0 Plugins', '1.10.0 Themes', '1.9.2 Fixes'])
  })

  it('gives no lines for an empty board', () => {
    expect(changelog(Dict.empty())).toEqual([])
  })
})

describe('latestOf', () => {
  it('finds the newest version with that major number', () => {
    expect(latestOf(board, 1)).toEqual([1, 10, 0])
  })

  it('gives undefined when there is none', () => {
    expect(latestOf(board, 3)).toBeUndefined()
  })
})

describe('upgradesFrom', () => {
  it('lists the newer versions, the oldest first', () => {
    expect(upgradesFrom(board, [1, 9, 2])).toEqual([
      [1, 10, 0],
      [2, 0, 0],
    ])
  })

  it('accepts a version that is not on the board', () => {
    expect(upgradesFrom(board, [1, 11, 5])).toEqual([[2, 0, 0]])
  })
})
