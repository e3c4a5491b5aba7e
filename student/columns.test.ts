import fc from 'fast-check'
import { stripVTControlCharacters } from 'node:util'
import { expect, it } from 'vitest'
import { rowsOf, widthOf } from './columns.ts'

it('counts columns, not characters', () => {
  expect(['\x1b[31mab\x1b[39m', '日本', 'e\u0301', '✓ ·'].map(widthOf)).toEqual([2, 4, 1, 3])
})

it('cuts a line into rows that fit, and loses nothing', () => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', '日', '😀', '\x1b[1m') })
  const fits = fc.property(line, fc.integer({ min: 2, max: 6 }), (text, width) => {
    const rows = rowsOf(text, width)
    expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width)
    expect(stripVTControlCharacters(rows.join(''))).toBe(stripVTControlCharacters(text))
  })
  fc.assert(fits, { seed: 1 })
})
