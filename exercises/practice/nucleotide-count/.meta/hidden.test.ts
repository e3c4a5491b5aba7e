import { describe, expect, it } from 'vitest'
import { nucleotideCounts } from '../nucleotide-count.ts'

const invalid = 'Invalid nucleotide in strand'

describe('nucleotideCounts', () => {
  it('counts a single nucleotide', () => {
    expect(nucleotideCounts('C')).toEqual({ A: 0, C: 1, G: 0, T: 0 })
  })

  it('begins afresh at each call', () => {
    nucleotideCounts('AT')
    expect(nucleotideCounts('AT')).toEqual({ A: 1, C: 0, G: 0, T: 1 })
  })

  it('refuses another letter at either end', () => {
    expect(() => nucleotideCounts('XACGT')).toThrow(invalid)
    expect(() => nucleotideCounts('ACGTX')).toThrow(invalid)
  })

  it('refuses every other capital', () => {
    for (const letter of 'BDEFHIJKLMNOPQRSUVWXYZ')
      expect(() => nucleotideCounts(letter)).toThrow(invalid)
  })

  it('throws an Error, and not the bare message', () => {
    expect(() => nucleotideCounts('X')).toThrow(Error)
  })

  it('counts a long strand', () => {
    expect(nucleotideCounts('GATTACA'.repeat(300))).toEqual({ A: 900, C: 300, G: 300, T: 600 })
  })
})
