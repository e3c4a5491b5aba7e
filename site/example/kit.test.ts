import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pipe } from '../../extras/index.ts'
import { choicesIn, withChoices } from './address.ts'
import { colorPicker, enumPicker, Example, floatSlider, intSlider, textField } from './index.ts'
import { explain } from './status.ts'

const initial = { count: 5, share: 0.5, name: 'Ann', colour: '#102030', size: 8, other: [1] }
const setup = Example.configuration(initial, [
  intSlider('Count', 'count', { min: -3, max: 100 }),
  floatSlider('Share', 'share', { min: 0, max: 1 }),
  textField('Name', 'name'),
  colorPicker('Colour', 'colour'),
  enumPicker('Size', 'size', [8, 16]),
])
const modelAt = (query, from = setup) => from.modelOf(choicesIn(`file:///a?${query}`, '', from))

it('defines a whole example without a DOM', () => {
  expect(globalThis.document).toBeUndefined()
  const example = pipe(
    setup,
    Example.withTitle('Title'),
    Example.withCustomCss('p {}'),
    Example.animatedWith((_from, to) => to),
    Example.application(Example.loading),
  )
  expect(example.mount).toBeTypeOf('function')
})

describe('the URL', () => {
  it('gives each field a value of its own type', () => {
    expect(modelAt('count=-3&share=1e-7&name=&colour=%23ABCDEF&size=16')).toEqual({
      count: -3,
      share: 1e-7,
      name: '',
      colour: '#ABCDEF',
      size: 16,
      other: [1],
    })
  })

  it.each(
    `count= count=101 count=1.5 count=0x10 count=%20 share=NaN share=1e999 share=-0.1 size=9
    colour=red colour=%23123456;x name=a%0Ab other=2 __proto__=1 %E0%A4%A`.split(/\s+/),
  )('falls back to the default for %s', (query) => {
    expect(modelAt(query)).toEqual(initial)
  })

  it('keeps the sound values of a damaged link', () => {
    expect(modelAt('count=many&size=16')).toEqual({ ...initial, size: 16 })
  })

  it('carries any line of text there and back, and leaves the rest of the URL alone', () => {
    const line = fc.string({ unit: 'grapheme' }).filter((text) => !/[\r\n]/.test(text))
    const roundTrip = (name) => {
      const choices = { ...setup.defaults, name }
      const url = withChoices('file:///a?theirs=1#heading', 'demo.', setup, choices)
      expect(choicesIn(url, 'demo.', setup)).toEqual(choices)
      expect(url).toMatch(/^file:\/\/\/a\?theirs=1(&demo\.name=[^&]*)?#heading$/)
    }
    fc.assert(fc.property(line, roundTrip), { seed: 1 })
  })

  it('names a tab by its label', () => {
    const tabs = Example.tabbed('tab', [
      ['One', 1],
      ['Two', 2],
    ])
    const queries = ['tab=Two', 'tab=constructor', '']
    expect(queries.map((query) => modelAt(query, tabs))).toEqual([2, 1, 1])
  })
})

it('refuses a setup that cannot work, and names the part', () => {
  const count = intSlider('Count', 'count', { min: 1, max: 3 })
  expect(() => Example.configuration({ count: 0 }, [count])).toThrow(/"Count".*initial value, 0/)
  expect(() => intSlider('Count', 'count', { min: 3, max: 1 })).toThrow(/"Count".*from 3 to 1/)
  expect(() => Example.tabbed('tab', [])).toThrow(/at least one preset/)
})

it.each([
  [new Response(null, { status: 404 }), /no such file/],
  [new Response(null, { status: 403 }), /refused access/],
  [new Response(null, { status: 429 }), /too many requests/],
  [new Response(null, { status: 503 }), /fault of its own \(503\)/],
  [new Response(null, { status: 400 }), /did not send the data \(400\)/],
  [new TypeError('Failed to fetch'), /cannot be reached/],
  [new TypeError('NetworkError when attempting to fetch resource.'), /cannot be reached/],
  [new TypeError('Load failed'), /cannot be reached/],
  [new TypeError('Failed to parse URL from //'), /not a valid URL/],
  [new DOMException('', 'TimeoutError'), /took too long/],
  [new DOMException('', 'AbortError'), /cancelled/],
  [new SyntaxError('Unexpected end of JSON input'), /damaged or not JSON/],
  [new TypeError('posts.map is not a function'), /^Something went wrong: posts.map/],
  [undefined, /^Something went wrong/],
])('explains the failure %s', (failure, message) => {
  expect(explain(failure)).toMatch(message)
})
