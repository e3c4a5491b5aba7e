import { describe, expect, it } from 'vitest'
import { diff, invert, patch } from '../splice-diff.ts'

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
  it('changes nothing without splices', () => {
    expect(patch(['a'], [])).toEqual(['a'])
  })

  it('fills an empty file, and edits what it inserted', () => {
    expect(patch([], [splice(0, 0, 'a', '', 'c'), splice(3, 0, 'd'), splice(0, 1)])).toEqual([
      '',
      'c',
      'd',
    ])
  })
})

describe('invert', () => {
  it('has nothing to undo without splices', () => {
    expect(invert(['a'], [])).toEqual([])
  })

  it('puts back a line that an earlier splice inserted', () => {
    expect(invert(['a', 'b'], [splice(1, 0, 'x'), splice(0, 3)])).toEqual([
      splice(0, 0, 'a', 'x', 'b'),
      splice(1, 1),
    ])
  })

  it('undoes even a splice that changes nothing', () => {
    expect(invert(['a'], [splice(1, 0), splice(0, 1, 'a')])).toEqual([
      splice(0, 1, 'a'),
      splice(1, 0),
    ])
  })
})

describe('diff', () => {
  it('handles empty files and empty lines', () => {
    expect(diff([], [])).toEqual([])
    expect(diff([], ['', 'a'])).toEqual([splice(0, 0, '', 'a')])
    expect(diff(['', 'a'], [''])).toEqual([splice(1, 1)])
  })

  it('replaces a whole file with one splice', () => {
    expect(diff(['a', 'b'], ['x', 'y', 'z'])).toEqual([splice(0, 2, 'x', 'y', 'z')])
  })

  it('keeps many lines apart in preference to a few together', () => {
    expectSmallestDiff([...'xyaqbqc'], [...'arbrcxy'], 8)
  })

  it('finds a smallest diff for every pair of short files', () => {
    const files = [
      '',
      'a',
      'aa',
      'ab',
      'aba',
      'bab',
      'abc',
      'cab',
      'bbac',
      'aaabc',
      'bcca',
      'cabba',
    ]
    const common = (a: string, b: string): number => {
      if (a === '' || b === '') return 0
      if (a[0] === b[0]) return 1 + common(a.slice(1), b.slice(1))
      return Math.max(common(a.slice(1), b), common(a, b.slice(1)))
    }
    for (const a of files) {
      for (const b of files)
        expectSmallestDiff([...a], [...b], a.length + b.length - 2 * common(a, b))
    }
  })

  it('handles files of 100 lines', () => {
    const before = Array.from({ length: 100 }, (_, index) => `line ${index}`)
    expectSmallestDiff(
      before,
      before.map((line, index) => (index % 4 === 0 ? line : `new ${line}`)),
      150,
    )
  })

  it('tells apart lines that differ only in spacing or case', () => {
    expect(diff(['a'], [' a'])).toEqual([splice(0, 1, ' a')])
    expect(diff(['a'], ['A'])).toEqual([splice(0, 1, 'A')])
  })

  it('finds a smallest diff of files with many repeated lines', () => {
    const shells = [...'she sells sea shells by the sea shore']
    const jugs = [...'pack my box with five dozen liquor jugs']
    expectSmallestDiff(shells, jugs, 50)
    expectSmallestDiff(jugs, shells, 50)
  })
})
