import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changedPaths, mergeSettings, type Section } from './settings-merge.ts'

function settings(entries: object): Section {
  return Dict.fromList(
    Object.entries(entries).map(([key, value]) => [
      key,
      value && typeof value === 'object' ? settings(value) : value,
    ]),
  )
}

const changes = (base: object, edited: object) => changedPaths(settings(base), settings(edited))
const merge = (base: object, ours: object, theirs: object) =>
  mergeSettings(settings(base), settings(ours), settings(theirs))
const outcome = (merged: object, ...conflicts: string[][]) => ({
  merged: settings(merged),
  conflicts,
})

describe('changedPaths', () => {
  it('lists added, removed and changed settings in key order', () => {
    expect(changes({ b: 1, c: 1, d: 1 }, { a: 1, c: 2, d: 1 })).toEqual([['a'], ['b'], ['c']])
  })

  it('looks inside a section that both sides have', () => {
    expect(changes({ font: { bold: true, size: 12 } }, { font: { bold: true, size: 14 } })).toEqual(
      [['font', 'size']],
    )
  })

  it('lists a new section as one change', () => {
    expect(changes({}, { font: { size: 12 } })).toEqual([['font']])
  })
})

describe('mergeSettings', () => {
  it('takes the changes of both sides', () => {
    expect(merge({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3, c: 4 })).toEqual(
      outcome({ a: 2, b: 3, c: 4 }),
    )
  })

  it('takes the removals of both sides', () => {
    expect(merge({ a: 1, b: 1 }, { b: 1 }, { a: 1 })).toEqual(outcome({}))
  })

  it('sees no conflict when both sides made the same change', () => {
    expect(merge({ size: 12 }, { size: 14 }, { size: 14 })).toEqual(outcome({ size: 14 }))
  })

  it('keeps ours in a conflict', () => {
    expect(merge({ size: 12 }, { size: 14 }, { size: 16 })).toEqual(outcome({ size: 14 }, ['size']))
  })

  it('merges a section that both sides changed', () => {
    const base = { font: { bold: false, size: 12 } }
    expect(
      merge(base, { font: { bold: false, size: 14 } }, { font: { bold: true, size: 16 } }),
    ).toEqual(outcome({ font: { bold: true, size: 14 } }, ['font', 'size']))
  })
})
