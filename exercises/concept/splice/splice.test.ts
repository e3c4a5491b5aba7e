import { describe, expect, it } from 'vitest'
import {
  insertSorted,
  splice,
  spliceWithRemoved,
  updateBefore,
  updateFrom,
  updateSlice,
} from './splice.ts'

const five = [1, 2, 3, 4, 5]
const reverse = (run: readonly number[]) => run.toReversed()
const addZero = (run: readonly number[]) => [...run, 0]

describe('splice', () => {
  it('takes items out', () => {
    expect(splice(five, 2, 2, [])).toEqual([1, 2, 5])
  })

  it('puts items in', () => {
    expect(splice(five, 2, 0, [33])).toEqual([1, 2, 33, 3, 4, 5])
  })

  it('replaces items with more items', () => {
    expect(splice(five, 1, 1, [8, 9])).toEqual([1, 8, 9, 3, 4, 5])
  })

  it('counts a negative start from the end', () => {
    expect(splice(five, -2, 2, [9])).toEqual([1, 2, 3, 9])
  })

  it('adds at the end when the start is too high', () => {
    expect(splice(five, 9, 1, [6])).toEqual([1, 2, 3, 4, 5, 6])
  })

  it('takes nothing out for a negative count', () => {
    expect(splice(five, 2, -1, [9])).toEqual([1, 2, 9, 3, 4, 5])
  })
})

describe('spliceWithRemoved', () => {
  it('gives the new list and the removed items', () => {
    expect(spliceWithRemoved(five, 2, 2, [0])).toEqual({ result: [1, 2, 0, 5], removed: [3, 4] })
  })

  it('removes nothing for a count of 0', () => {
    expect(spliceWithRemoved([1, 2], 1, 0, [9])).toEqual({ result: [1, 9, 2], removed: [] })
  })

  it('removes the last item at -1', () => {
    expect(spliceWithRemoved([1, 2, 3], -1, 1, [])).toEqual({ result: [1, 2], removed: [3] })
  })
})

describe('updateSlice', () => {
  it('changes the slice and keeps the rest', () => {
    expect(updateSlice(five, { start: 2, length: 2 }, reverse)).toEqual([1, 2, 4, 3, 5])
  })

  it('lets the slice grow', () => {
    expect(updateSlice(five, { start: 1, length: 2 }, addZero)).toEqual([1, 2, 3, 0, 4, 5])
  })

  it('lets the slice shrink', () => {
    expect(updateSlice(five, { start: 1, length: 3 }, () => [])).toEqual([1, 5])
  })

  it('counts a negative start from the end', () => {
    expect(updateSlice(five, { start: -2, length: 2 }, reverse)).toEqual([1, 2, 3, 5, 4])
  })
})

describe('updateFrom', () => {
  it('changes the items from the index on', () => {
    expect(updateFrom(five, 2, reverse)).toEqual([1, 2, 5, 4, 3])
  })

  it('counts a negative index from the end', () => {
    expect(updateFrom(five, -2, reverse)).toEqual([1, 2, 3, 5, 4])
  })
})

describe('updateBefore', () => {
  it('changes the items before the index', () => {
    expect(updateBefore(five, 2, reverse)).toEqual([2, 1, 3, 4, 5])
  })

  it('counts a negative index from the end', () => {
    expect(updateBefore(five, -2, reverse)).toEqual([3, 2, 1, 4, 5])
  })
})

describe('insertSorted', () => {
  it('puts an item between its neighbours', () => {
    expect(insertSorted([1, 3, 5], 4, (a, b) => a - b)).toEqual([1, 3, 4, 5])
  })

  it('puts the highest item last', () => {
    expect(insertSorted([1, 3, 5], 10, (a, b) => a - b)).toEqual([1, 3, 5, 10])
  })

  it('puts an item after those that it ties with', () => {
    const words = insertSorted(['a', 'to', 'the'], 'of', (a, b) => a.length - b.length)
    expect(words).toEqual(['a', 'to', 'of', 'the'])
  })
})
