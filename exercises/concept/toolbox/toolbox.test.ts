import { describe, expect, it } from 'vitest'
import { chain, findMap, mapFirst, partition, zipWith } from './toolbox.ts'

const isSmall = (n: number) => n < 10
const addOne = (n: number) => n + 1
const double = (n: number) => n * 2

describe('mapFirst', () => {
  it('changes the first half only', () => {
    expect(mapFirst([3, 4], double)).toEqual([6, 4])
  })

  it('can change its type', () => {
    expect(mapFirst(['tea', true], (name) => name.length)).toEqual([3, true])
  })
})

describe('partition', () => {
  it('puts the items that pass first, in their order', () => {
    expect(partition([5, 20, 1, 10], isSmall)).toEqual([
      [5, 1],
      [20, 10],
    ])
  })

  it('gives two empty halves for no items', () => {
    expect(partition([], isSmall)).toEqual([[], []])
  })
})

describe('zipWith', () => {
  it('combines the items at each position', () => {
    expect(zipWith([10, 20], [1, 2], (a, b) => a - b)).toEqual([9, 18])
  })

  it('stops at the end of the shorter array', () => {
    expect(zipWith(['a', 'b', 'c'], [2, 3], (text, times) => text.repeat(times))).toEqual([
      'aa',
      'bbb',
    ])
  })
})

describe('findMap', () => {
  it('gives the first answer', () => {
    expect(findMap(['a', 'tea', 'milk'], (word) => word.at(1))).toBe('e')
  })

  it('is missing when no item has an answer', () => {
    expect(findMap(['a', 'b'], (word) => word.at(1))).toBeUndefined()
  })

  it('takes 0 as an answer', () => {
    expect(findMap([0, 4], double)).toBe(0)
  })
})

describe('chain', () => {
  it('runs the first function, then the second', () => {
    expect(chain(addOne, double)(5)).toBe(12)
  })

  it('can change the type at each step', () => {
    const isShort = chain((text: string) => text.length, isSmall)
    expect(isShort('milk')).toBe(true)
  })
})
