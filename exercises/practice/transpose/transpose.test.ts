import { describe, expect, it } from 'vitest'
import { transpose } from './transpose.ts'

describe('transpose', () => {
  it('gives no rows for no lines', () => {
    expect(transpose([])).toEqual([])
  })

  it('turns one line into a column', () => {
    expect(transpose(['May'])).toEqual(['M', 'a', 'y'])
  })

  it('turns lines of one length', () => {
    expect(transpose(['Jan', 'Feb'])).toEqual(['JF', 'ae', 'nb'])
  })

  it('pads for a short line before a longer one', () => {
    expect(transpose(['May', 'June'])).toEqual(['MJ', 'au', 'yn', ' e'])
  })

  it('does not pad for a short line at the end', () => {
    expect(transpose(['June', 'May'])).toEqual(['JM', 'ua', 'ny', 'e'])
  })

  it('keeps a space of the text at the end of a row', () => {
    expect(transpose(['abc', 'd e'])).toEqual(['ad', 'b ', 'ce'])
  })
})
