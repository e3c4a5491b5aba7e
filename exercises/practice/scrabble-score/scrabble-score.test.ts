import { describe, expect, it } from 'vitest'
import { score } from './scrabble-score.ts'

describe('score', () => {
  it('scores one letter', () => {
    expect(score('k')).toBe(5)
  })

  it('adds up a word', () => {
    expect(score('fold')).toBe(8)
  })

  it('scores capitals the same', () => {
    expect(score('FOLD')).toBe(8)
  })

  it('scores a letter each time it comes', () => {
    expect(score('Jazz')).toBe(29)
  })

  it('gives 0 for an empty word', () => {
    expect(score('')).toBe(0)
  })

  it('gives 0 for no word', () => {
    expect(score(undefined)).toBe(0)
  })
})
