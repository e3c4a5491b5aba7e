import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { AssocDict, Dict, SortedSet } from './index.ts'
import { show } from './show.ts'

const cyclic: Record<string, unknown> = {}
cyclic.self = [cyclic]
const twice = [1]

test.each<[string, unknown]>([
  ['"a\\n\\"b\\""', 'a\n"b"'],
  [
    '[-0, NaN, 1n, true, null, undefined, Symbol(a)]',
    [-0, NaN, 1n, true, null, undefined, Symbol('a')],
  ],
  ['{ a: 1, "b c": {} }', { a: 1, 'b c': Object.create(null) }],
  ['Dict {}', Dict.empty()],
  [
    'AssocDict { { x: 1 } => SortedSet { 1, 2 } }',
    AssocDict.singleton({ x: 1 }, SortedSet.fromList([2, 1])),
  ],
  ['Map { 1 => Set { "a" } }', runInNewContext('new Map([[1, new Set("a")]])')],
  ['[Date("1970-01-01T00:00:00.000Z"), Date(NaN)]', [new Date(0), new Date(NaN)]],
  ['[/a/g, RangeError("far"), [Function show]]', [/a/g, new RangeError('far'), show]],
  [
    'Point { x: 1 }',
    new (class Point {
      x = 1
    })(),
  ],
  ['Uint8Array { 7 }', Uint8Array.of(7)],
  ['{ self: [[Circular]] }', cyclic],
  ['[[1], [1]]', [twice, twice]],
  [
    '{ risky: [Getter] }',
    {
      get risky() {
        throw new Error('read')
      },
    },
  ],
  [
    'Generator {}',
    (function* () {
      for (;;) yield 1
    })(),
  ],
])('%s', (text, value) => {
  expect(show(value)).toBe(text)
})
