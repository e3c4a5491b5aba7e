import { describe, expect, it } from 'vitest'
import { nucleotideCounts } from './nucleotide-count.ts'

const invalid = 'Invalid nucleotide in strand'

describe('nucleotideCounts', () => {
  it('gives four zeros for an empty strand', () => {
    expect(nucleotideCounts('')).toEqual({ A: 0, C: 0, G: 0, T: 0 })
  })

  it('gives 0 for a nucleotide that never comes', () => {
    expect(nucleotideCounts('GATTA')).toEqual({ A: 2, C: 0, G: 1, T: 2 })
  })

  it('counts all four', () => {
    expect(nucleotideCounts('TGCATGCTGT')).toEqual({ A: 1, C: 2, G: 3, T: 4 })
  })

  it('refuses another letter', () => {
    expect(() => nucleotideCounts('GANTA')).toThrow(invalid)
  })
})
