import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { AssocDict, AssocSet, Dict, SortedSet } from './index.ts'

test('strings order by code unit, and tuples item by item with a prefix first', () => {
  expect([...SortedSet.fromList(['a', '9', 'Z', '10', ''])]).toEqual(['', '10', '9', 'Z', 'a'])
  expect([...SortedSet.fromList([[10], [9, 1], [9], []])]).toEqual([[], [9], [9, 1], [10]])
  expect(SortedSet.size(SortedSet.fromList([['a,b'], ['a', 'b']]))).toBe(2)
})

test('0 and -0 are one key, stored as 0', () => {
  expect([...Dict.frequencies([-0, 0])]).toEqual([[0, 2]])
  expect([...Dict.frequencies([[-0], [0]])]).toEqual([[[0], 2]])
  expect([...AssocDict.frequencies([{ x: -0 }, { x: 0 }])]).toEqual([[{ x: 0 }, 2]])
})

test('changing a key afterwards leaves the dictionary intact', () => {
  const tuple = [[1], [2]]
  const record = { tags: ['a'], at: new Date(0), counts: Dict.singleton('a', [1]) }
  const [dict, assoc] = [Dict.singleton(tuple, 1), AssocDict.singleton(record, 1)]
  tuple[0].push(9)
  record.tags.push('b')
  record.at.setTime(5)
  Dict.get(record.counts, 'a')!.push(2)
  expect(() => Dict.keys(dict)[0][0].push(9)).toThrow(TypeError)
  expect(() => AssocDict.keys(assoc)[0].tags.push('b')).toThrow(TypeError)
  expect(Dict.get(dict, [[1], [2]])).toBe(1)
  expect(
    AssocDict.get(assoc, { tags: ['a'], at: new Date(0), counts: Dict.singleton('a', [1]) }),
  ).toBe(1)
})

const deep = (depth: number): unknown => (depth ? { in: [deep(depth - 1)] } : 0)
const shared = deep(5)

test.each<[string, unknown, unknown]>([
  ['fields in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a record with no prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['another realm', runInNewContext('({ a: [new Date(1)] })'), { a: [new Date(1)] }],
  ['fields named like built-ins', { constructor: 1, toString: 2 }, { toString: 2, constructor: 1 }],
  ['NaN', [NaN], [NaN]],
  ['undefined', undefined, undefined],
  ['a part that occurs twice', [[[[[[shared, shared]]]]]], [[[[[[deep(5), deep(5)]]]]]]],
  ['sets filled in another order', AssocSet.fromList([1, 2]), AssocSet.fromList([2, 1])],
])('one key: %s', (_name, a, b) => {
  expect(AssocSet.size(AssocSet.fromList([a, b]))).toBe(1)
  expect(Dict.equals(Dict.singleton(0, [a]), Dict.singleton(0, [b]))).toBe(true)
})

test.each<[string, unknown, unknown]>([
  ["1 and '1'", { a: 1 }, { a: '1' }],
  ['a comma', ['a,b'], ['a', 'b']],
  ['an empty array and record', {}, []],
  ['an array and a record', ['a'], { 0: 'a' }],
  ['a Date and its time', new Date(1), 1],
  ['a Date and a record', {}, new Date(1)],
  ['a missing field', { a: undefined }, {}],
  ['other missing fields', { a: undefined }, { b: undefined }],
  ['a field named __proto__', JSON.parse('{ "__proto__": {} }'), { a: {} }],
  ['two kinds of collection', SortedSet.singleton(1), AssocSet.singleton(1)],
  ['collections with other kinds of key', SortedSet.singleton(1), SortedSet.singleton('1')],
])('two keys: %s', (_name, a, b) => {
  expect(AssocSet.size(AssocSet.fromList([a, b]))).toBe(2)
  expect(Dict.equals(Dict.singleton(0, [a]), Dict.singleton(0, [b]))).toBe(false)
  expect(Dict.equals(Dict.singleton(0, [b]), Dict.singleton(0, [a]))).toBe(false)
})

test('equals compares Maps, Sets and cyclic values by content', () => {
  const same = (a: {}, b: {}) => Dict.equals(Dict.singleton(0, a), Dict.singleton(0, b))
  const ring = (label: string) => {
    const node: Record<string, unknown> = {}
    return Object.assign(node, { left: node, right: node, label })
  }
  expect(same(new Map([[1, [2]]]), new Map([[1, [2]]]))).toBe(true)
  expect(same(new Map([[1, [2]]]), new Map([[1, [3]]]))).toBe(false)
  expect([same(new Set([1]), new Set([1])), same(new Set([1]), new Set([2]))]).toEqual([
    true,
    false,
  ])
  expect([same(ring('a'), ring('a')), same(ring('a'), ring('b'))]).toEqual([true, false])
})
