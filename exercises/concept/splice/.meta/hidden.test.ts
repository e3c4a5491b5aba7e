import { describe, expect, it } from 'vitest'
import {
  insertSorted,
  splice,
  spliceWithRemoved,
  updateBefore,
  updateFrom,
  updateSlice,
} from '../splice.ts'

const three = [1, 2, 3]
const upTo = (length: number) => Array.from({ length }, (_, index) => index)
/** Shows which items the callback was given, and where its answer went. */
const bracket = (run: readonly unknown[]) => ['(', ...run, ')']

describe('splice', () => {
  it('starts at the front when the start is too low', () => {
    expect(splice(three, -4, 1, [9])).toEqual([9, 2, 3])
    expect(splice(three, -9, 2, [])).toEqual([3])
  })

  it('stops at the end when the count is too high', () => {
    expect(splice(three, 1, 9, [])).toEqual([1])
    expect(splice(three, -1, 2, [])).toEqual([1, 2])
  })

  it('inserts at the front and at the end', () => {
    expect(splice(three, 0, 0, [9])).toEqual([9, 1, 2, 3])
    expect(splice(three, 3, 0, [9])).toEqual([1, 2, 3, 9])
  })

  it('takes nothing out for a negative count at the front', () => {
    expect(splice(three, 0, -1, [])).toEqual(three)
  })

  it('puts the new items where the old ones were for a negative start', () => {
    expect(splice(upTo(5), -2, 1, [9])).toEqual([0, 1, 2, 9, 4])
  })

  it('inserts into an empty list', () => {
    expect(splice([], 0, 1, [8, 9])).toEqual([8, 9])
  })

  it('takes out one of several equal items', () => {
    expect(splice([7, 7, 0, 7], 1, 1, [])).toEqual([7, 0, 7])
  })

  it('keeps items that are arrays or undefined', () => {
    expect(splice([[1], undefined, [2]], 2, 0, [[8, 9]])).toEqual([[1], undefined, [8, 9], [2]])
  })

  it('edits a long list', () => {
    expect(splice(upTo(2000), 1, 1998, [])).toEqual([0, 1999])
  })
})

describe('spliceWithRemoved', () => {
  it('starts at the front when the start is too low', () => {
    expect(spliceWithRemoved(three, -4, 2, [9])).toEqual({ result: [9, 3], removed: [1, 2] })
  })

  it('removes only the items that are there', () => {
    expect(spliceWithRemoved(three, 1, 9, [])).toEqual({ result: [1], removed: [2, 3] })
  })

  it('removes nothing when the start is too high', () => {
    expect(spliceWithRemoved(three, 5, 1, [9])).toEqual({ result: [1, 2, 3, 9], removed: [] })
  })

  it('removes nothing for a negative count', () => {
    expect(spliceWithRemoved(three, 0, -1, [9])).toEqual({ result: [9, 1, 2, 3], removed: [] })
    expect(spliceWithRemoved(three, 1, -1, [])).toEqual({ result: three, removed: [] })
  })

  it('reports an item that has an equal elsewhere', () => {
    expect(spliceWithRemoved([7, 0, 7], 0, 2, [0])).toEqual({ result: [0, 7], removed: [7, 0] })
  })
})

describe('updateSlice', () => {
  const marked = (start: number, length: number) =>
    updateSlice(three, { start, length }, bracket).join('')

  it('calls change on an empty slice', () => {
    expect(marked(1, 0)).toBe('1()23')
    expect(updateSlice([], { start: 0, length: 1 }, bracket)).toEqual(['(', ')'])
  })

  it('reads a negative length as 0', () => {
    expect(marked(0, -1)).toBe('()123')
    expect(marked(2, -1)).toBe('12()3')
  })

  it('starts at the front when the start is too low', () => {
    expect(marked(-4, 2)).toBe('(12)3')
  })

  it('works at the end when the start is too high', () => {
    expect(marked(5, 1)).toBe('123()')
  })

  it('stops at the end when the length is too high', () => {
    expect(marked(-2, 9)).toBe('1(23)')
  })
})

describe('updateFrom', () => {
  const marked = (index: number) => updateFrom(three, index, bracket).join('')

  it('changes everything from the front or before it', () => {
    expect(marked(0)).toBe('(123)')
    expect(marked(-4)).toBe('(123)')
  })

  it('calls change at the end or beyond it', () => {
    expect(marked(3)).toBe('123()')
    expect(marked(9)).toBe('123()')
  })

  it('calls change on an empty list', () => {
    expect(updateFrom([], 0, bracket)).toEqual(['(', ')'])
  })

  it('lets the items go', () => {
    expect(updateFrom(three, 1, () => [])).toEqual([1])
  })
})

describe('updateBefore', () => {
  const marked = (index: number) => updateBefore(three, index, bracket).join('')

  it('calls change at the front or before it', () => {
    expect(marked(0)).toBe('()123')
    expect(marked(-4)).toBe('()123')
  })

  it('changes everything at the end or beyond it', () => {
    expect(marked(3)).toBe('(123)')
    expect(marked(9)).toBe('(123)')
  })

  it('calls change on an empty list', () => {
    expect(updateBefore([], 1, bracket)).toEqual(['(', ')'])
  })

  it('lets the items go', () => {
    expect(updateBefore(three, 2, () => [])).toEqual([3])
  })
})

describe('insertSorted', () => {
  const ascending = (a: number, b: number) => a - b

  it('inserts into an empty list', () => {
    expect(insertSorted([], 1, ascending)).toEqual([1])
  })

  it('compares only with items that are in the list', () => {
    const byLength = (a: string, b: string) => a.length - b.length
    expect(insertSorted([], 'a', byLength)).toEqual(['a'])
    expect(insertSorted(['to'], 'a', byLength)).toEqual(['a', 'to'])
    expect(insertSorted(['to'], 'the', byLength)).toEqual(['to', 'the'])
  })

  it('follows a descending order', () => {
    expect(insertSorted([30, 10, 0], 20, (a, b) => b - a)).toEqual([30, 20, 10, 0])
  })

  it('goes past a whole run of ties', () => {
    expect(insertSorted([21, 31, 1, 41, 2], 11, (a, b) => (a % 10) - (b % 10))).toEqual([
      21, 31, 1, 41, 11, 2,
    ])
  })

  it('keeps items that are arrays whole', () => {
    expect(insertSorted([[1], [1, 2, 3]], [8, 9], (a, b) => a.length - b.length)).toEqual([
      [1],
      [8, 9],
      [1, 2, 3],
    ])
  })

  it('takes 0 and undefined as items like any other', () => {
    const rank = (item: number | undefined) => item ?? -1
    expect(insertSorted([undefined, 0, 2], 1, (a, b) => rank(a) - rank(b))).toEqual([
      undefined,
      0,
      1,
      2,
    ])
  })

  it('keeps an item that is there already', () => {
    expect(insertSorted([1, 2], 2, ascending)).toEqual([1, 2, 2])
  })

  it('finds every gap, however small the differences', () => {
    const items = upTo(12)
    for (const gap of upTo(13)) {
      expect(insertSorted(items, gap - 0.5, ascending)).toEqual(items.toSpliced(gap, 0, gap - 0.5))
    }
  })
})
