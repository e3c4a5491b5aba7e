import { describe, expect, it } from 'vitest'
import { decode, encode } from '../run-length-encoding.ts'

describe('encode', () => {
  it('leaves a text without runs as it is', () => {
    expect(encode('a')).toBe('a')
    expect(encode('ab ab')).toBe('ab ab')
  })

  it('tells a capital from its small letter', () => {
    expect(encode('aaAAa')).toBe('2a2Aa')
  })

  it('writes counts of several digits', () => {
    expect(encode('w'.repeat(11) + 'G'.repeat(10) + 'z'.repeat(201))).toBe('11w10G201z')
  })

  it('gets through a long text', () => {
    expect(encode('aab'.repeat(300))).toBe('2ab'.repeat(300))
  })
})

describe('decode', () => {
  it('leaves a text without counts as it is', () => {
    expect(decode('ab AB')).toBe('ab AB')
  })

  it('expands spaces, at either end too', () => {
    expect(decode('2 G3 ')).toBe('  G   ')
    expect(decode(' 2z ')).toBe(' zz ')
  })

  it('reads every digit', () => {
    for (const count of [9, 12, 34, 56, 78, 201])
      expect(decode(`${count}Z`)).toBe('Z'.repeat(count))
  })

  it('gets through a long text', () => {
    expect(decode('2ab'.repeat(300))).toBe('aab'.repeat(300))
  })
})
