import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decodeCode, encodeCode } from './link.ts'

it('carries any code there and back, in characters that a URL leaves alone', () => {
  const roundTrip = (code) => {
    expect(encodeCode(code)).toMatch(/^v1:[\w-]*$/)
    expect(decodeCode(encodeCode(code))).toBe(code)
  }
  fc.assert(fc.property(fc.string({ unit: 'binary' }), roundTrip), { seed: 1 })
})

it('keeps reading the links of version 1', () => {
  expect(decodeCode('v1:J8OpJyArIDE')).toBe("'é' + 1")
})

it.each(['', 'content', 'v2:MQ', 'v1:M', 'v1:%', 'v1:_w'])('finds no code in %j', (fragment) => {
  expect(decodeCode(fragment)).toBeUndefined()
})
