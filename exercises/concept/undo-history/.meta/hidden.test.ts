import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { limitPast, redo, revertCell, setCell, undo, type History } from '../undo-history.ts'

const sheet = (cells: Record<string, number>) => Dict.fromList(Object.entries(cells))
const timeline = (past: number[], present: number, future: number[]) => ({
  past: past.map((A1) => sheet({ A1 })),
  present: sheet({ A1: present }),
  future: future.map((A1) => sheet({ A1 })),
})
const blank = sheet({})

describe('setCell', () => {
  it('stores 0 in an empty cell, and keeps the others', () => {
    expect(setCell(timeline([], 1, []), 'B1', 0)).toEqual({
      past: [sheet({ A1: 1 })],
      present: sheet({ A1: 1, B1: 0 }),
      future: [],
    })
  })

  it('changes nothing when 0 is stored again', () => {
    expect(setCell(timeline([], 0, [1]), 'A1', 0)).toEqual(timeline([], 0, [1]))
  })

  it('keeps every version of a long session', () => {
    const values = Array.from({ length: 60 }, (_, index) => index)
    const history = values.reduce(
      (before: History, value) => setCell(before, 'A1', value + 1),
      timeline([], 0, []),
    )
    expect(history).toEqual(timeline(values, 60, []))
  })
})

describe('undo', () => {
  it('goes back to an empty sheet', () => {
    expect(undo({ past: [blank], present: sheet({ A1: 1 }), future: [] })).toEqual({
      past: [],
      present: blank,
      future: [sheet({ A1: 1 })],
    })
  })

  it('takes one sheet from a past with equal ones', () => {
    expect(undo(timeline([1, 2, 1], 3, []))).toEqual(timeline([1, 2], 1, [3]))
  })
})

describe('redo', () => {
  it('goes on to an empty sheet', () => {
    expect(redo({ past: [], present: sheet({ A1: 1 }), future: [blank] })).toEqual({
      past: [sheet({ A1: 1 })],
      present: blank,
      future: [],
    })
  })

  it('keeps the order of a long future', () => {
    expect(redo(timeline([], 1, [2, 3, 4]))).toEqual(timeline([1], 2, [3, 4]))
  })
})

describe('revertCell', () => {
  it('changes nothing when the past is empty', () => {
    expect(revertCell(timeline([], 1, [2]), 'A1')).toEqual(timeline([], 1, [2]))
  })

  it('changes nothing for a cell that was empty and still is', () => {
    expect(revertCell(timeline([1], 2, [3]), 'B1')).toEqual(timeline([1], 2, [3]))
  })

  it('brings back a 0', () => {
    expect(revertCell(timeline([0], 1, []), 'A1')).toEqual(timeline([0, 1], 0, []))
  })

  it('fills a cell that has been emptied', () => {
    expect(
      revertCell({ past: [sheet({ A1: 1 })], present: blank, future: [] }, 'A1').present,
    ).toEqual(sheet({ A1: 1 }))
  })
})

describe('limitPast', () => {
  it('keeps a past that is within the limit', () => {
    for (const steps of [3, 4, 9])
      expect(limitPast(timeline([1, 2, 3], 4, []), steps)).toEqual(timeline([1, 2, 3], 4, []))
  })

  it('leaves a long future alone', () => {
    expect(limitPast(timeline([1, 2, 3], 4, [5, 6]), 1)).toEqual(timeline([3], 4, [5, 6]))
  })
})
