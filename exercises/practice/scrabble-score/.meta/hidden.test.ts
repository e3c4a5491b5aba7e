import { describe, expect, it } from 'vitest'
import { score } from '../scrabble-score.ts'

describe('score', () => {
  it('knows the letters worth 1', () => {
    for (const letter of 'aeilnorstuAEILNORSTU') expect(score(letter)).toBe(1)
  })

  it('knows the letters worth 2', () => {
    for (const letter of 'dgDG') expect(score(letter)).toBe(2)
  })

  it('knows the letters worth 3', () => {
    for (const letter of 'bcmpBCMP') expect(score(letter)).toBe(3)
  })

  it('knows the letters worth 4', () => {
    for (const letter of 'fhvwyFHVWY') expect(score(letter)).toBe(4)
  })

  it('knows the letter worth 5', () => {
    expect(score('K')).toBe(5)
  })

  it('knows the letters worth 8', () => {
    for (const letter of 'jxJX') expect(score(letter)).toBe(8)
  })

  it('knows the letters worth 10', () => {
    for (const letter of 'qzQZ') expect(score(letter)).toBe(10)
  })

  it('scores the word "undefined" as a word', () => {
    expect(score('undefined')).toBe(14)
  })

  it('scores a very long word', () => {
    expect(score('Quiz'.repeat(100))).toBe(2200)
  })
})
