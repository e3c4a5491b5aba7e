import { describe, expect, it } from 'vitest'
import { transform } from '../etl.ts'

describe('transform', () => {
  it('takes the scores from the table, not from Scrabble', () => {
    expect(transform({ 1: ['Q'], 7: ['E'] })).toEqual({ q: 1, e: 7 })
  })

  it('reads a score of several digits', () => {
    expect(transform({ 9: ['X'], 25: ['Y', 'W'] })).toEqual({ x: 9, y: 25, w: 25 })
  })

  it('begins afresh at each call', () => {
    transform({ 2: ['G'] })
    expect(transform({ 4: ['H'] })).toEqual({ h: 4 })
  })

  it('converts the whole alphabet', () => {
    const scores = transform({ 6: [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'] })
    expect(scores).toEqual(
      Object.fromEntries([...'abcdefghijklmnopqrstuvwxyz'].map((letter) => [letter, 6])),
    )
  })
})
