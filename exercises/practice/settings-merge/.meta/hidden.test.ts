import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changedPaths, mergeSettings, type Section } from '../settings-merge.ts'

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
  it('finds no change between equal copies', () => {
    expect(changes({ a: { b: {}, c: null } }, { a: { b: {}, c: null } })).toEqual([])
  })

  it('tells empty values from each other and from a missing key', () => {
    const paths = changes({ a: 0, b: '', c: null, e: null }, { a: false, b: 0, d: {}, e: {} })
    expect(paths).toEqual([['a'], ['b'], ['c'], ['d'], ['e']])
  })

  it('lists a section that became a value as one change', () => {
    expect(changes({ font: { size: 12 } }, { font: 'serif' })).toEqual([['font']])
  })

  it('lists a value that became a section as one change', () => {
    expect(changes({ font: 'serif' }, { font: { size: 12 } })).toEqual([['font']])
  })

  it('gives deep paths in key order, with any text as a key', () => {
    const paths = changes(
      { 9: 1, a: { 'b.c': { d: 1 } } },
      { 10: 1, a: { 'b.c': {} }, constructor: 1 },
    )
    expect(paths).toEqual([['10'], ['9'], ['a', 'b.c', 'd'], ['constructor']])
  })

  it('tells a value from its text', () => {
    expect(changes({ a: 1, b: null }, { a: '1', b: 'null' })).toEqual([['a'], ['b']])
  })

  it('orders paths key by key, with capitals first', () => {
    expect(changes({ a: {} }, { a: { z: 1 }, 'a b': 1, B: 1 })).toEqual([
      ['B'],
      ['a', 'z'],
      ['a b'],
    ])
  })
})

describe('mergeSettings', () => {
  it('keeps empty values, from either side', () => {
    const empty = { a: 0, b: '', c: false, d: null, e: {} }
    expect(merge({}, empty, {})).toEqual(outcome(empty))
    expect(merge({ d: 1 }, { d: 1 }, empty)).toEqual(outcome(empty))
  })

  it('sees no conflict when both sides removed a setting', () => {
    expect(merge({ a: 1 }, {}, {})).toEqual(outcome({}))
  })

  it('reports a removal against a change, and keeps ours', () => {
    expect(merge({ a: 1, b: 1 }, { b: 2 }, { a: 2 })).toEqual(outcome({ b: 2 }, ['a'], ['b']))
  })

  it('reports two different additions', () => {
    expect(merge({}, { a: null, b: 0 }, { a: {}, b: false })).toEqual(
      outcome({ a: null, b: 0 }, ['a'], ['b']),
    )
  })

  it('removes a section that the other side left alone', () => {
    expect(merge({ a: { b: { c: 1 } } }, { a: { b: { c: 1 } } }, {})).toEqual(outcome({}))
    expect(merge({ a: { b: { c: 1 } } }, {}, { a: { b: { c: 1 } } })).toEqual(outcome({}))
  })

  it('reports a section that one side changed and the other replaced', () => {
    expect(merge({ a: { b: 1 } }, { a: { b: 2 } }, { a: 'off' })).toEqual(
      outcome({ a: { b: 2 } }, ['a']),
    )
  })

  it('reports a section that we replaced and they changed', () => {
    expect(merge({ a: { b: 1 } }, { a: 'off' }, { a: { b: 2 } })).toEqual(
      outcome({ a: 'off' }, ['a']),
    )
  })

  it('merges two sections that both replace a value', () => {
    expect(merge({ a: 'off' }, { a: { b: 1 } }, { a: { c: 2 } })).toEqual(
      outcome({ a: { b: 1, c: 2 } }),
    )
  })

  it('merges two new sections', () => {
    expect(merge({}, { a: { b: 1 } }, { a: { c: 2 } })).toEqual(outcome({ a: { b: 1, c: 2 } }))
    expect(merge({ a: null }, { a: { b: 1 } }, { a: { b: 2 } })).toEqual(
      outcome({ a: { b: 1 } }, ['a', 'b']),
    )
  })

  it('keeps a section that the merge has emptied', () => {
    expect(merge({ a: { b: 1, c: 1 } }, { a: { b: 1 } }, { a: { c: 1 } })).toEqual(
      outcome({ a: {} }),
    )
  })

  it('gives deep conflicts in key order', () => {
    const side = (n: number) => ({ a: { b: { c: n }, d: n }, e: n })
    expect(merge(side(1), side(2), side(3))).toEqual(
      outcome(side(2), ['a', 'b', 'c'], ['a', 'd'], ['e']),
    )
  })

  it('tells a value from its text', () => {
    expect(merge({ size: 1 }, { size: 1 }, { size: '1' })).toEqual(outcome({ size: '1' }))
  })

  it('orders conflicts key by key, with capitals first', () => {
    const side = (value: number) => ({ a: { z: value }, 'a b': value, B: value })
    expect(merge({}, side(1), side(2))).toEqual(outcome(side(1), ['B'], ['a', 'z'], ['a b']))
  })
})
