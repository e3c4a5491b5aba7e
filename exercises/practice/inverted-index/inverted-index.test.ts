import { Dict, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { buildIndex, removePage, search } from './inverted-index.ts'

const site = (...texts: string[]) => Dict.fromList(texts.map((text, at) => [at + 1, text] as const))
const index = (words: Record<string, number[]>) =>
  Dict.map(Dict.fromList(Object.entries(words)), (pages) => SortedSet.fromList(pages))
const drinks = index({ black: [2, 4], coffee: [4], green: [1], tea: [1, 2, 3] })

describe('buildIndex', () => {
  it('lists every page of a word', () => {
    expect(buildIndex(site('green tea', 'tea'))).toEqual(index({ green: [1], tea: [1, 2] }))
  })

  it('ignores case and punctuation', () => {
    expect(buildIndex(site('Tea, TEA or milk?'))).toEqual(index({ milk: [1], or: [1], tea: [1] }))
  })
})

describe('removePage', () => {
  it('takes the page out of every set', () => {
    expect(removePage(index({ green: [1, 3], tea: [1, 2] }), 1)).toEqual(
      index({ green: [3], tea: [2] }),
    )
  })

  it('drops a word that has no pages left', () => {
    expect(removePage(index({ green: [1], tea: [2] }), 1)).toEqual(index({ tea: [2] }))
  })
})

describe('search', () => {
  it('finds the pages of one word', () => {
    expect(search(drinks, ['tea'], [])).toEqual([1, 2, 3])
  })

  it('needs every wanted word', () => {
    expect(search(drinks, ['black', 'tea'], [])).toEqual([2])
  })

  it('leaves out pages with any unwanted word', () => {
    expect(search(drinks, ['tea'], ['green', 'black'])).toEqual([3])
  })

  it('finds nothing if a wanted word is on no page', () => {
    expect(search(drinks, ['tea', 'cocoa'], [])).toEqual([])
  })
})
