import { describe, expect, it } from 'vitest'
import { chain, findMap, mapFirst, partition, zipWith } from '../toolbox.ts'

const isSmall = (n: number) => n < 10
const addOne = (n: number) => n + 1
const double = (n: number) => n * 2
const pairUp = (left: unknown, right: unknown) => [left, right]
const itself = <Value>(value: Value) => value

describe('mapFirst', () => {
  it('changes a first half of 0', () => {
    expect(mapFirst([0, 0], addOne)).toEqual([1, 0])
  })

  it('keeps halves that are arrays whole', () => {
    expect(mapFirst([[1, 2], [3]], itself)).toEqual([[1, 2], [3]])
  })
})

describe('partition', () => {
  it('leaves a half empty when every item goes one way', () => {
    expect(partition([1, 2], isSmall)).toEqual([[1, 2], []])
    expect(partition([30, 20], isSmall)).toEqual([[], [30, 20]])
  })

  it('keeps repeats and zeros', () => {
    expect(partition([0, 11, 0, 11], isSmall)).toEqual([
      [0, 0],
      [11, 11],
    ])
  })

  it('keeps items that are arrays whole', () => {
    expect(partition([[1], [], [2, 3]], (row) => row.length > 0)).toEqual([[[1], [2, 3]], [[]]])
  })
})

describe('zipWith', () => {
  it('stops when the left array is the shorter', () => {
    expect(zipWith([1], ['a', 'b'], pairUp)).toEqual([[1, 'a']])
  })

  it('gives nothing when either array is empty', () => {
    expect(zipWith([], [1], pairUp)).toEqual([])
    expect(zipWith([1], [], pairUp)).toEqual([])
  })

  it('goes on past items that count as false', () => {
    expect(zipWith([0, 1], ['a', ''], pairUp)).toEqual([
      [0, 'a'],
      [1, ''],
    ])
  })

  it('takes undefined as an item like any other', () => {
    expect(zipWith([undefined, 1], [2, undefined], pairUp)).toEqual([
      [undefined, 2],
      [1, undefined],
    ])
  })

  it('pairs repeated items by position', () => {
    expect(zipWith([7, 7], [1, 2], pairUp)).toEqual([
      [7, 1],
      [7, 2],
    ])
  })
})

describe('findMap', () => {
  it('is missing for no items', () => {
    expect(findMap([], double)).toBeUndefined()
  })

  it('takes an empty string, false and null as answers', () => {
    expect(findMap([undefined, '', 'a'], itself)).toBe('')
    expect(findMap([undefined, false, true], itself)).toBe(false)
    expect(findMap([undefined, null, 1], itself)).toEqual(null)
  })

  it('keeps an answer that is an array whole', () => {
    expect(findMap([[], [1]], itself)).toEqual([])
  })

  it('tries an item that counts as false', () => {
    expect(findMap([0, 5], addOne)).toBe(1)
  })

  it('reaches the end of a long array', () => {
    const items = Array.from({ length: 2000 }, (_, index) => index)
    expect(findMap(items, (n) => (n === 1999 ? 'last' : undefined))).toBe('last')
  })
})

describe('chain', () => {
  it('gives a function that can be called again', () => {
    const next = chain(double, addOne)
    expect([next(1), next(1), next(10)]).toEqual([3, 3, 21])
  })

  it('passes on 0 and undefined', () => {
    expect(chain(double, addOne)(0)).toBe(1)
    expect(chain(itself, String)(undefined)).toBe('undefined')
  })
})
