import { describe, expect, it } from 'vitest'
import { isPangram } from './pangram.ts'

describe('isPangram', () => {
  it('accepts a sentence with every letter', () => {
    expect(isPangram('pack my box with five dozen liquor jugs')).toBe(true)
  })

  it('refuses a sentence that lacks one', () => {
    expect(isPangram('pack my box with five dozen liquor mugs')).toBe(false)
  })

  it('refuses an empty text', () => {
    expect(isPangram('')).toBe(false)
  })

  it('counts capitals, and ignores punctuation', () => {
    expect(isPangram('Sphinx of black quartz, Judge my vow!')).toBe(true)
  })

  it('does not take digits for letters', () => {
    expect(isPangram('pack my box with 5 dozen liquor jugs 24')).toBe(false)
  })
})
