import { describe, expect, it } from 'vitest'
import { count } from './word-count.ts'

const counts = (record: Record<string, number>) => new Map(Object.entries(record))

describe('count', () => {
  it('counts one word', () => {
    expect(count('help')).toEqual(counts({ help: 1 }))
  })

  it('counts repeats, in any case', () => {
    expect(count('Help me HELP help')).toEqual(counts({ help: 3, me: 1 }))
  })

  it('separates at commas and line breaks', () => {
    expect(count('red,green\nred')).toEqual(counts({ red: 2, green: 1 }))
  })

  it('leaves out punctuation', () => {
    expect(count('Error: no paper. No paper!')).toEqual(counts({ error: 1, no: 2, paper: 2 }))
  })

  it('counts numbers as words', () => {
    expect(count('page 12 of 12')).toEqual(counts({ page: 1, 12: 2, of: 1 }))
  })

  it('keeps an apostrophe inside a word', () => {
    expect(count("it won't print")).toEqual(counts({ it: 1, "won't": 1, print: 1 }))
  })

  it('leaves out quotation marks', () => {
    expect(count("save or 'save'")).toEqual(counts({ save: 2, or: 1 }))
  })
})
