import { describe, expect, it } from 'vitest'
import { isIsogram } from './isogram.ts'

describe('isIsogram', () => {
  it('accepts a word whose letters all differ', () => {
    expect(isIsogram('keyboard')).toBe(true)
  })

  it('refuses a word with a repeat', () => {
    expect(isIsogram('window')).toBe(false)
  })

  it('accepts an empty text', () => {
    expect(isIsogram('')).toBe(true)
  })

  it('sees a repeat in another case', () => {
    expect(isIsogram('Tablet')).toBe(false)
  })

  it('lets hyphens repeat', () => {
    expect(isIsogram('Jack-of-Spring')).toBe(true)
  })

  it('lets spaces repeat', () => {
    expect(isIsogram('my big red van')).toBe(true)
  })
})
