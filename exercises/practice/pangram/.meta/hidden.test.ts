import { describe, expect, it } from 'vitest'
import { isPangram } from '../pangram.ts'

const alphabet = 'abcdefghijklmnopqrstuvwxyz'

describe('isPangram', () => {
  it('accepts the bare alphabet, in either case', () => {
    expect(isPangram(alphabet)).toBe(true)
    expect(isPangram(alphabet.toUpperCase())).toBe(true)
  })

  it('needs each of the 26 letters', () => {
    for (const letter of alphabet) expect(isPangram(alphabet.replace(letter, ''))).toBe(false)
  })

  it('ignores digits and underscores', () => {
    expect(isPangram('pack_my_box_with_5_or_five_dozen_liquor_jugs')).toBe(true)
  })

  it('lets no other character stand in for a letter', () => {
    for (const other of '_7 .') expect(isPangram(alphabet.replace('q', other))).toBe(false)
  })

  it('counts a letter once, in whichever cases it comes', () => {
    expect(isPangram('nopqrstuvwxyzNOPQRSTUVWXYZ')).toBe(false)
  })

  it('finds the last letter at the end of a long text', () => {
    expect(isPangram(alphabet.slice(1).repeat(40) + 'A')).toBe(true)
  })
})
