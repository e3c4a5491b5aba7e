import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { limitPast, redo, revertCell, setCell, undo } from './undo-history.ts'

const sheet = (cells: Record<string, number>) => Dict.fromList(Object.entries(cells))
/** A history of cell A1 alone, from its values. */
const timeline = (past: number[], present: number, future: number[]) => ({
  past: past.map((A1) => sheet({ A1 })),
  present: sheet({ A1: present }),
  future: future.map((A1) => sheet({ A1 })),
})

describe('setCell', () => {
  it('keeps the old sheet at the end of the past', () => {
    expect(setCell(timeline([1], 2, []), 'A1', 9)).toEqual(timeline([1, 2], 9, []))
  })

  it('empties the future', () => {
    expect(setCell(timeline([], 1, [2]), 'A1', 9)).toEqual(timeline([1], 9, []))
  })

  it('changes nothing when the cell has that value', () => {
    expect(setCell(timeline([1], 2, [3]), 'A1', 2)).toEqual(timeline([1], 2, [3]))
  })
})

describe('undo', () => {
  it('goes one step back', () => {
    expect(undo(timeline([1, 2], 3, [4]))).toEqual(timeline([1], 2, [3, 4]))
  })

  it('changes nothing when the past is empty', () => {
    expect(undo(timeline([], 1, [2]))).toEqual(timeline([], 1, [2]))
  })
})

describe('redo', () => {
  it('goes one step forward', () => {
    expect(redo(timeline([1], 2, [3, 4]))).toEqual(timeline([1, 2], 3, [4]))
  })

  it('changes nothing when the future is empty', () => {
    expect(redo(timeline([1], 2, []))).toEqual(timeline([1], 2, []))
  })
})

describe('revertCell', () => {
  it('brings back the oldest value, as an edit', () => {
    expect(revertCell(timeline([1, 2], 3, [4]), 'A1')).toEqual(timeline([1, 2, 3], 1, []))
  })

  it('empties a cell that was empty, and keeps the others', () => {
    const [oldest, present] = [sheet({ A1: 1 }), sheet({ A1: 2, B1: 5 })]
    expect(revertCell({ past: [oldest], present, future: [] }, 'B1')).toEqual({
      past: [oldest, present],
      present: sheet({ A1: 2 }),
      future: [],
    })
  })

  it('changes nothing when the cell has its oldest value', () => {
    expect(revertCell(timeline([1, 2], 1, [3]), 'A1')).toEqual(timeline([1, 2], 1, [3]))
  })
})

describe('limitPast', () => {
  it('keeps the newest sheets of the past', () => {
    expect(limitPast(timeline([1, 2, 3], 4, [5]), 2)).toEqual(timeline([2, 3], 4, [5]))
  })

  it('keeps none for 0 steps', () => {
    expect(limitPast(timeline([1, 2], 3, []), 0)).toEqual(timeline([], 3, []))
  })
})
