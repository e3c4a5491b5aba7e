import { describe, expect, it } from 'vitest'
import { transpose } from '../transpose.ts'

describe('transpose', () => {
  it('turns single characters into one row', () => {
    expect(transpose(['x', '0', 'z'])).toEqual(['x0z'])
  })

  it('pads on the left only when the longest line is in the middle', () => {
    expect(transpose(['a', 'bcd', 'ef'])).toEqual(['abe', ' cf', ' d'])
  })

  it('pads a gap between two longer lines', () => {
    expect(transpose(['abc', 'd', 'ef'])).toEqual(['ade', 'b f', 'c'])
  })

  it('pads for each of several short lines', () => {
    expect(transpose(['a', 'b', 'cd'])).toEqual(['abc', '  d'])
  })

  it('pads for none of several short lines at the end', () => {
    expect(transpose(['ab', 'c', 'd'])).toEqual(['acd', 'b'])
  })

  it('keeps a row that is all spaces', () => {
    expect(transpose(['a b', 'c d'])).toEqual(['ac', '  ', 'bd'])
  })

  it('pads up to a space of the text, and no further', () => {
    expect(transpose(['a', 'b c', 'd'])).toEqual(['abd', '  ', ' c'])
  })

  it('turns a large block', () => {
    expect(transpose(Array(30).fill('ab'.repeat(20)))).toEqual(
      Array.from({ length: 40 }, (_, row) => 'ab'[row % 2].repeat(30)),
    )
  })

  it('takes no symbol for a gap', () => {
    for (const symbol of '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~') {
      expect(transpose(['a', `b${symbol}`])).toEqual(['ab', ` ${symbol}`])
    }
  })
})
