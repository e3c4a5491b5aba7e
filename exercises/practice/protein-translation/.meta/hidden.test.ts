import { describe, expect, it } from 'vitest'
import { translate } from '../protein-translation.ts'

describe('translate', () => {
  it('knows both codons for phenylalanine', () => {
    expect(translate('UUCUUU')).toEqual(['Phenylalanine', 'Phenylalanine'])
  })

  it('knows both codons for leucine', () => {
    expect(translate('UUGUUA')).toEqual(['Leucine', 'Leucine'])
  })

  it('knows all four codons for serine', () => {
    expect(translate('UCGUCAUCCUCU')).toEqual(['Serine', 'Serine', 'Serine', 'Serine'])
  })

  it('knows both codons for tyrosine', () => {
    expect(translate('UACUAU')).toEqual(['Tyrosine', 'Tyrosine'])
  })

  it('knows both codons for cysteine', () => {
    expect(translate('UGCUGU')).toEqual(['Cysteine', 'Cysteine'])
  })

  it('knows all three stops', () => {
    for (const stop of ['UAA', 'UAG', 'UGA'])
      expect(translate(`AUG${stop}UGG`)).toEqual(['Methionine'])
  })

  it('gives nothing when a stop comes first', () => {
    expect(translate('UGAAUG')).toEqual([])
  })

  it('ends at the first of two stops', () => {
    expect(translate('AUGUGAUGGUAA')).toEqual(['Methionine'])
  })

  it('sees no stop across two codons', () => {
    expect(translate('UUAAUG')).toEqual(['Leucine', 'Methionine'])
  })

  it('refuses an unknown codon before a stop', () => {
    expect(() => translate('XXXUAA')).toThrow('Invalid codon')
  })

  it('does not mind an unknown codon after a stop', () => {
    expect(translate('AUGUAGXXX')).toEqual(['Methionine'])
  })

  it('refuses a single letter', () => {
    expect(() => translate('U')).toThrow('Invalid codon')
  })

  it('throws an Error, and not the bare message', () => {
    expect(() => translate('XXX')).toThrow(Error)
  })

  it('translates a long strand', () => {
    expect(translate('UGG'.repeat(500))).toEqual(Array(500).fill('Tryptophan'))
  })
})
