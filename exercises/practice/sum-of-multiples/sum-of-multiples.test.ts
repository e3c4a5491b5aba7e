import { describe, expect, it } from 'vitest'
import { sum } from './sum-of-multiples.ts'

describe('sum', () => {
  it('adds up the multiples of one factor', () => {
    expect(sum([4], 13)).toBe(24)
  })

  it('leaves out the limit itself', () => {
    expect(sum([4], 12)).toBe(12)
  })

  it('counts a shared multiple once', () => {
    expect(sum([4, 6], 16)).toBe(30)
  })

  it('gives 0 for no factors', () => {
    expect(sum([], 50)).toBe(0)
  })

  it('adds nothing for a factor of 0', () => {
    expect(sum([0, 5], 11)).toBe(15)
  })
})
