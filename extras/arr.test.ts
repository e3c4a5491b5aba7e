import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check } from './fixtures/model.ts'
import { Arr } from './index.ts'

const items = fc.array(fc.nat(5)).map((list) => Object.freeze(list))
const index = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.constantFrom(NaN, Infinity, -Infinity, 1.5, -1.5, -0.5, -0),
)
const doubled = (slice: number[]) => [...slice, ...slice]

test('slices take their indices as splice and slice do', () => {
  check(
    fc.tuple(items, index, index, items),
    (list, start, length, insert) => {
      const result = list.toSpliced(start, length, ...insert)
      const removed = [...list].splice(start, length)
      const [before, rest] = [list.slice(0, start), list.slice(start)]
      expect(Arr.splice(list, start, length, insert)).toEqual(result)
      expect(Arr.spliceWithRemoved(list, start, length, insert)).toEqual({ result, removed })
      expect(Arr.updateSlice(list, { start, length }, doubled)).toEqual(
        list.toSpliced(start, length, ...doubled(removed)),
      )
      expect(Arr.splitAt(list, start)).toEqual([before, rest])
      expect([Arr.sliceUntil(list, start), Arr.sliceFrom(list, start)]).toEqual([before, rest])
      expect(Arr.updateFrom(list, start, doubled)).toEqual([...before, ...doubled(rest)])
      expect(Arr.updateBefore(list, start, doubled)).toEqual([...doubled(before), ...rest])
    },
    400,
  )
})

test('an index out of range changes nothing', () => {
  check(
    fc.tuple(items, index),
    (list, at) => {
      const fits = at in list || at === list.length
      expect(Arr.insertAt(list, at, 9)).toEqual(fits ? list.toSpliced(at, 0, 9) : list)
      expect(Arr.removeAt(list, at)).toEqual(list.filter((_, place) => place !== at))
      expect(Arr.update(list, at, () => 9)).toEqual(list.map((n, place) => (place === at ? 9 : n)))
    },
    300,
  )
})

test('ordering is stable, and the first of equals wins', () => {
  check(fc.tuple(items, fc.nat(5)), (numbers, extra) => {
    const list = numbers.map((n, id) => ({ n, id }))
    const byNumber = (a: { n: number }, b: { n: number }) => a.n - b.n
    const [sorted, item] = [list.toSorted(byNumber), { n: extra, id: -1 }]
    expect(Arr.sortBy(list, ({ n }) => n)).toEqual(sorted)
    expect(Arr.insertSorted(sorted, item, byNumber)).toEqual([...list, item].sort(byNumber))
    expect(Arr.minimumBy(list, ({ n }) => n)).toBe(sorted[0])
    expect(Arr.maximumBy(list, ({ n }) => n)).toBe(list.find(({ n }) => n === sorted.at(-1)?.n))
    expect(Arr.uniqueBy(list, ({ n }) => [n])).toEqual(
      list.filter(({ n, id }) => numbers.indexOf(n) === id),
    )
  })
})

test('items that are arrays, or undefined, stay as they are', () => {
  expect(Arr.insertAt([[1]], 1, [2, 3])).toEqual([[1], [2, 3]])
  expect(Arr.intersperse([[1], [2]], [0])).toEqual([[1], [0], [2]])
  expect(Arr.sortBy([1, undefined], (n) => n ?? 0)).toEqual([undefined, 1])
  expect(Arr.filterMap([0, null, undefined, ''], (item) => item)).toEqual([0, null, ''])
})

test('a callback is given the item alone', () => {
  const { map, filter, filterMap, removeWhen, takeWhile, dropWhile, sortBy, uniqueBy } = Arr
  for (const run of [map, filter, filterMap, removeWhen, takeWhile, dropWhile, sortBy, uniqueBy]) {
    const calls: unknown[] = []
    ;(run as typeof map)(['a'], (...given) => calls.push(given))
    expect(calls).toEqual([['a']])
  }
})

test('a million items do not overflow the stack', () => {
  const many = Array.from({ length: 1_000_000 }, (_, n) => n)
  expect(Arr.splice(many, 1, 0, many).length).toBe(2_000_000)
  expect(Arr.updateFrom(many, 1, Arr.reverse)[1]).toBe(999_999)
  expect(Arr.intersperse(many, 0).length).toBe(1_999_999)
  expect(Arr.maximumBy(many, (n) => n)).toBe(999_999)
  expect(Arr.foldr(many, 0, (count) => count + 1)).toBe(1_000_000)
})
