import { describe, expect, it } from 'vitest'
import { diff, invert, patch } from './splice-diff.ts'

const splice = (start: number, deleteCount: number, ...insert: string[]) => ({
  start,
  deleteCount,
  insert,
})
function expectSmallestDiff(before: string[], after: string[], fewestLines: number) {
  const lines = [...before]
  let firstAllowed = 0
  let touched = 0
  for (const { start, deleteCount, insert } of diff(before, after)) {
    expect(start, 'the start of a splice').toBeGreaterThanOrEqual(firstAllowed)
    expect(start + deleteCount, 'the end of a splice').toBeLessThanOrEqual(lines.length)
    expect(deleteCount + insert.length, 'the lines that a splice touches').toBeGreaterThan(0)
    lines.splice(start, deleteCount, ...insert)
    firstAllowed = start + insert.length + 1
    touched += deleteCount + insert.length
  }
  expect(lines, 'the patched lines').toEqual(after)
  expect(touched, 'the lines deleted and inserted').toBe(fewestLines)
}

describe('patch', () => {
  it('replaces lines', () => {
    expect(patch(['a', 'b', 'c'], [splice(1, 1, 'x', 'y')])).toEqual(['a', 'x', 'y', 'c'])
  })

  it('applies each splice to the result of the one before', () => {
    expect(patch(['a', 'b', 'c'], [splice(0, 0, 'x'), splice(2, 1)])).toEqual(['x', 'a', 'c'])
  })
})

describe('invert', () => {
  it('takes out what was inserted, and puts back what was deleted', () => {
    expect(invert(['a', 'b', 'c'], [splice(1, 1, 'x', 'y')])).toEqual([splice(1, 2, 'b')])
  })

  it('undoes the last splice first', () => {
    expect(invert(['a', 'b', 'c'], [splice(0, 0, 'x'), splice(2, 1)])).toEqual([
      splice(2, 0, 'b'),
      splice(0, 1),
    ])
  })
})

describe('diff', () => {
  it('has no splices for equal files', () => {
    expect(diff(['a', 'b'], ['a', 'b'])).toEqual([])
  })

  it('replaces a line with one splice', () => {
    expect(diff(['a', 'b', 'c'], ['a', 'x', 'c'])).toEqual([splice(1, 1, 'x')])
  })

  it('counts each start in the lines as they are by then', () => {
    expect(diff(['a', 'b', 'c', 'd'], ['x', 'y', 'b', 'c'])).toEqual([
      splice(0, 1, 'x', 'y'),
      splice(4, 1),
    ])
  })

  it('keeps as many lines as it can', () => {
    expect(diff(['a', 'b', 'c'], ['b', 'c', 'a'])).toEqual([splice(0, 1), splice(2, 0, 'a')])
  })

  it('may keep either of two swapped lines', () => {
    expectSmallestDiff(['a', 'b'], ['b', 'a'], 2)
  })
})
