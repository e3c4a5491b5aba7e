import { describe, expect, it } from 'vitest'
import { transform } from './etl.ts'

describe('transform', () => {
  it('turns one entry round', () => {
    expect(transform({ 5: ['K'] })).toEqual({ k: 5 })
  })

  it('gives each letter of a list its score', () => {
    expect(transform({ 3: ['B', 'M', 'P'] })).toEqual({ b: 3, m: 3, p: 3 })
  })

  it('takes in every score', () => {
    expect(transform({ 1: ['E', 'T'], 2: ['D'], 10: ['Z'] })).toEqual({ d: 2, e: 1, t: 1, z: 10 })
  })
})
