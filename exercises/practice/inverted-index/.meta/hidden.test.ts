import { Dict, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { buildIndex, removePage, search } from '../inverted-index.ts'

const site = (...texts: string[]) => Dict.fromList(texts.map((text, at) => [at + 1, text] as const))
const index = (words: Record<string, number[]>) =>
  Dict.map(Dict.fromList(Object.entries(words)), (pages) => SortedSet.fromList(pages))
const drinks = index({ black: [2, 4], coffee: [4], green: [1], tea: [1, 2, 3] })

describe('buildIndex', () => {
  it('adds nothing for pages without words', () => {
    expect(buildIndex(site())).toEqual(index({}))
    expect(buildIndex(site('', ' ?! '))).toEqual(index({}))
  })

  it('keeps digits in words, and splits at every other character', () => {
    expect(buildIndex(site("mp3_10\nit's"))).toEqual(index({ 10: [1], it: [1], mp3: [1], s: [1] }))
  })

  it('indexes a word that every object has as a property', () => {
    const pages = SortedSet.fromList([1, 2])
    expect(buildIndex(site('constructor', 'Constructor'))).toEqual(
      Dict.singleton('constructor', pages),
    )
  })

  it('uses the ids that the pages have', () => {
    const pages = Dict.fromList([
      [0, 'tea'],
      [10, 'tea'],
    ])
    expect(buildIndex(pages)).toEqual(index({ tea: [0, 10] }))
  })

  it('splits at every symbol', () => {
    for (const symbol of '"#$%&()*+/<=>@[\\]^`{|}~') {
      expect(buildIndex(site(`green${symbol}tea`))).toEqual(index({ green: [1], tea: [1] }))
    }
  })
})

describe('removePage', () => {
  it('changes nothing for an unknown page', () => {
    expect(removePage(drinks, 9)).toEqual(drinks)
  })

  it('removes page 0', () => {
    expect(removePage(index({ green: [0], tea: [0, 1] }), 0)).toEqual(index({ tea: [1] }))
  })
})

describe('search', () => {
  it('finds nothing without wanted words', () => {
    expect(search(drinks, [], [])).toEqual([])
    expect(search(drinks, [], ['green'])).toEqual([])
  })

  it('ignores the case of both lists', () => {
    expect(search(drinks, ['TEA'], ['Green'])).toEqual([2, 3])
  })

  it('is not troubled by an unwanted word that is on no page', () => {
    expect(search(drinks, ['black'], ['cocoa', 'constructor'])).toEqual([2, 4])
  })

  it('stays empty once the wanted words have no page in common', () => {
    expect(search(drinks, ['green', 'coffee', 'tea'], [])).toEqual([])
  })

  it('finds nothing for a word that is both wanted and unwanted', () => {
    expect(search(drinks, ['tea'], ['tea'])).toEqual([])
  })

  it('orders the pages as numbers', () => {
    expect(search(index({ tea: [10, 9, 0] }), ['tea', 'tea'], [])).toEqual([0, 9, 10])
  })
})
