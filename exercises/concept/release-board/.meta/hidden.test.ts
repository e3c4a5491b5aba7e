import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  buildBoard,
  changelog,
  latestOf,
  parseVersion,
  upgradesFrom,
  type Version,
} from '../release-board.ts'

const boardOf = (...versions: Version[]) =>
  Dict.fromList(versions.map((version) => [version, 'News'] as const))

describe('parseVersion', () => {
  it('reads zeros and long parts', () => {
    expect(parseVersion('0.0.0')).toEqual([0, 0, 0])
    expect(parseVersion('2031.100.12345')).toEqual([2031, 100, 12345])
  })
})

describe('buildBoard', () => {
  it('gives an empty board for no releases', () => {
    expect(buildBoard([])).toEqual(boardOf())
  })

  it('keeps versions apart that have the same digits', () => {
    expect(
      buildBoard([
        ['1.11.0', 'News'],
        ['11.1.0', 'News'],
      ]),
    ).toEqual(boardOf([1, 11, 0], [11, 1, 0]))
  })
})

describe('changelog', () => {
  it('orders every part as a number', () => {
    expect(changelog(boardOf([9, 0, 9], [9, 0, 10], [10, 0, 0]))).toEqual([
      '10.0.0 News',
      '9.0.10 News',
      '9.0.9 News',
    ])
  })
})

describe('latestOf', () => {
  it('finds major version 0', () => {
    expect(latestOf(boardOf([0, 1, 9], [0, 1, 10], [1, 0, 0]), 0)).toEqual([0, 1, 10])
  })

  it('takes no other major version for the one asked for', () => {
    expect(latestOf(boardOf([0, 1, 1], [2, 1, 1], [10, 0, 0]), 1)).toBeUndefined()
  })

  it('gives undefined for an empty board', () => {
    expect(latestOf(boardOf(), 0)).toBeUndefined()
  })
})

describe('upgradesFrom', () => {
  it('lets the patch number decide a tie', () => {
    expect(upgradesFrom(boardOf([1, 1, 8], [1, 1, 9], [1, 1, 10]), [1, 1, 9])).toEqual([[1, 1, 10]])
  })

  it('leaves out an older version with higher later parts', () => {
    expect(upgradesFrom(boardOf([1, 9, 9], [2, 0, 9]), [2, 1, 0])).toEqual([])
  })

  it('copes with very high parts', () => {
    expect(upgradesFrom(boardOf([1, 0, 20310101], [1, 20310101, 0]), [1, 1, 0])).toEqual([
      [1, 20310101, 0],
    ])
  })

  it('lists everything for a version before the first', () => {
    expect(upgradesFrom(boardOf([0, 0, 1], [1, 0, 0]), [0, 0, 0])).toEqual([
      [0, 0, 1],
      [1, 0, 0],
    ])
  })
})
