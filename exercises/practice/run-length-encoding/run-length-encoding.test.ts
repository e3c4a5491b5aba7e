import { describe, expect, it } from 'vitest'
import { decode, encode } from './run-length-encoding.ts'

describe('encode', () => {
  it('leaves an empty text empty', () => {
    expect(encode('')).toBe('')
  })

  it('writes each run as a count and a character', () => {
    expect(encode('wwwGG')).toBe('3w2G')
  })

  it('writes no count for a single character', () => {
    expect(encode('wwwwGww')).toBe('4wG2w')
  })

  it('counts spaces too', () => {
    expect(encode('  G   ')).toBe('2 G3 ')
  })
})

describe('decode', () => {
  it('leaves an empty text empty', () => {
    expect(decode('')).toBe('')
  })

  it('expands each run', () => {
    expect(decode('3w2G')).toBe('wwwGG')
  })

  it('takes a character without a count once', () => {
    expect(decode('4wG2w')).toBe('wwwwGww')
  })

  it('reads a count of two digits', () => {
    expect(decode('10wG')).toBe('wwwwwwwwwwG')
  })
})
