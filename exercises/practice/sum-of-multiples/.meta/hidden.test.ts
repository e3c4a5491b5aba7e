import { describe, expect, it } from 'vitest'
import { sum } from '../sum-of-multiples.ts'

describe('sum', () => {
  it('gives 0 when no factor is below the limit', () => {
    expect(sum([7, 9], 7)).toBe(0)
    expect(sum([1], 1)).toBe(0)
  })

  it('gives 0 when the only factor is 0', () => {
    expect(sum([0], 20)).toBe(0)
  })

  it('counts every number for a factor of 1', () => {
    expect(sum([1], 6)).toBe(15)
  })

  it('counts the number one below the limit', () => {
    expect(sum([7], 8)).toBe(7)
  })

  it('takes the factors in any order', () => {
    expect(sum([20, 6, 0, 4], 13)).toBe(30)
  })

  it('adds nothing for a factor that is a multiple of another', () => {
    expect(sum([3, 9], 19)).toBe(63)
  })

  it('counts a multiple of three factors once', () => {
    expect(sum([2, 3, 5], 31)).toBe(345)
  })

  it('reaches the largest limit', () => {
    expect(sum([50, 100], 10_000)).toBe(995_000)
  })
})
