import { describe, expect, it } from 'vitest'
import { translate } from './protein-translation.ts'

describe('translate', () => {
  it('gives nothing for an empty strand', () => {
    expect(translate('')).toEqual([])
  })

  it('names each codon in order', () => {
    expect(translate('UGGUCAAUG')).toEqual(['Tryptophan', 'Serine', 'Methionine'])
  })

  it('ends at a stop codon', () => {
    expect(translate('UGGUCAUAGUUU')).toEqual(['Tryptophan', 'Serine'])
  })

  it('refuses an unknown codon', () => {
    expect(() => translate('UGGXXX')).toThrow('Invalid codon')
  })

  it('refuses letters that are left over', () => {
    expect(() => translate('UGGUC')).toThrow('Invalid codon')
  })

  it('reads nothing after a stop', () => {
    expect(translate('UGGUAAUC')).toEqual(['Tryptophan'])
  })
})
