import { describe, expect, it } from 'vitest'
import { count } from '../word-count.ts'

const counts = (record: Record<string, number>) => new Map(Object.entries(record))

describe('count', () => {
  it('finds no word between separators', () => {
    expect(count('  paper , ,\n\njam \n')).toEqual(counts({ paper: 1, jam: 1 }))
  })

  it('counts a quoted word that has an apostrophe', () => {
    expect(count("'isn't' isn't")).toEqual(counts({ "isn't": 2 }))
  })

  it('keeps several letters after an apostrophe', () => {
    expect(count("we'll we've we")).toEqual(counts({ "we'll": 1, "we've": 1, we: 1 }))
  })

  it('leaves out the marks around a quoted sentence', () => {
    expect(count("'Try again.'")).toEqual(counts({ try: 1, again: 1 }))
  })

  it('leaves out a run of symbols', () => {
    expect(count('broken!!%$@^& broken')).toEqual(counts({ broken: 2 }))
  })

  it('does not count a word inside a longer one', () => {
    expect(count('a print printer')).toEqual(counts({ a: 1, print: 1, printer: 1 }))
  })

  it('counts a word that every plain object has', () => {
    expect(count('Constructor constructor')).toEqual(new Map([['constructor', 2]]))
  })

  it('takes in every letter and digit', () => {
    expect(count('abcdefghijklmnopqrstuvwxyz 9876543210')).toEqual(
      counts({ abcdefghijklmnopqrstuvwxyz: 1, 9876543210: 1 }),
    )
  })

  it('counts a long message', () => {
    expect(count('no, no ink\n'.repeat(200))).toEqual(counts({ no: 400, ink: 200 }))
  })

  it('keeps every apostrophe that stands between letters', () => {
    expect(count("shouldn't've")).toEqual(counts({ "shouldn't've": 1 }))
  })
})
