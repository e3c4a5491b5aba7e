import { describe, expect, it } from 'vitest'
import { isIsogram } from '../isogram.ts'

const alphabet = 'abcdefghijklmnopqrstuvwxyz'

describe('isIsogram', () => {
  it('accepts a single letter', () => {
    expect(isIsogram('Q')).toBe(true)
  })

  it('accepts the whole alphabet', () => {
    expect(isIsogram(alphabet)).toBe(true)
  })

  it('sees a repeat of any letter', () => {
    for (const letter of alphabet) expect(isIsogram(alphabet + letter.toUpperCase())).toBe(false)
  })

  it('sees a repeat side by side', () => {
    expect(isIsogram('moon')).toBe(false)
  })

  it('sees a letter that comes three times', () => {
    expect(isIsogram('added')).toBe(false)
    expect(isIsogram('eye-he')).toBe(false)
  })

  it('sees a repeat in another word', () => {
    expect(isIsogram('red hen')).toBe(false)
    expect(isIsogram('hot-dog')).toBe(false)
  })

  it('lets many spaces and hyphens mix', () => {
    expect(isIsogram('a-b-c-d e f g')).toBe(true)
  })
})
