// Dict and AssocDict against one plain model: a list of pairs.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { AssocDict, Dict } from './index.ts'
import { check, keyKinds, model, type Pair } from './fixtures/model.ts'

describe.each(keyKinds)('$name', ({ key, sorted }) => {
  const D = (sorted ? Dict : AssocDict) as typeof AssocDict
  const { fromPairs, get, has } = model(sorted)
  const value = fc.constantFrom(0, 1, 2, 3, '', false, null)
  // Sizes far apart take other paths through union and diff.
  const pairs = fc.oneof(
    fc.array(fc.tuple(key, value), { maxLength: 3 }),
    fc.array(fc.tuple(key, value), { maxLength: 90, size: 'max' }),
  )
  const both = (a: unknown, b: unknown) => [a, b]
  const isNumber = (value: unknown) => typeof value === 'number'

  test('building', () => {
    check(fc.tuple(pairs), (list) => {
      const keys = list.map(([key]) => key)
      const tally = (add: (old: never, pair: Pair) => unknown, start?: unknown) =>
        fromPairs(
          list.map((pair): Pair => [pair[0], [pair]]),
          (a, b) => [a, b].flat(),
        ).map(([key, group]) => [key, (group as Pair[]).reduce(add as never, start)])
      const groups = tally((old: Pair[], pair) => [...old, pair], [])
      const byKey = list.map((pair): Pair => [pair[0], pair])
      expect([...D.fromList(list)]).toEqual(fromPairs(list))
      expect([...D.fromListDedupe<unknown, {} | null>(list, both)]).toEqual(fromPairs(list, both))
      expect([...D.fromListBy(list, ([key]) => key)]).toEqual(fromPairs(byKey))
      expect([
        ...D.fromListDedupeBy(
          list,
          ([key]) => key,
          (old) => old,
        ),
      ]).toEqual(fromPairs(byKey, (old) => old))
      expect([...D.frequencies(keys)]).toEqual(tally((count: number) => count + 1, 0))
      expect([...D.groupBy(list, ([key]) => key)]).toEqual(groups)
      expect(D.filterGroupBy(list, ([key, value]) => (value ? key : undefined))).toEqual(
        D.groupBy(
          list.filter(([, value]) => value),
          ([key]) => key,
        ),
      )
    })
  })

  test('one key at a time, leaving every old version as it was', () => {
    const step = fc.tuple(fc.nat(5), key, value)
    check(fc.tuple(pairs, fc.array(step, { maxLength: 30, size: 'max' })), (list, steps) => {
      const versions = [{ dict: D.fromList<unknown, {} | null>(list), held: fromPairs(list) }]
      for (const [choice, key, value] of steps) {
        const { dict, held } = versions.at(-1)!
        const old = get(held, key)
        expect([D.get(dict, key), D.member(dict, key)]).toEqual([old, old !== undefined])
        const [next, stored] = [
          [D.insert(dict, key, value), value],
          [D.remove(dict, key), undefined],
          [D.update(dict, key, (v) => (v ? undefined : [v])), old ? undefined : [old]],
          [D.updateIfExists(dict, key, (v) => [v]), old === undefined ? old : [old]],
          [D.upsert(dict, key, value, (v) => [v]), old === undefined ? value : [old]],
          [D.insertDedupe(dict, key, value, both), old === undefined ? value : [old, value]],
        ][choice] as [typeof dict, unknown]
        const after = fromPairs([...held, [key, stored]]).filter(([, v]) => v !== undefined)
        versions.push({ dict: next, held: after })
      }
      for (const { dict, held } of versions) {
        expect([D.size(dict), D.toList(dict)]).toEqual([held.length, held])
      }
    })
  })

  test('reading and transforming', () => {
    check(fc.tuple(pairs, key), (list, other) => {
      const [dict, held] = [D.fromList(list), fromPairs(list)]
      const [kept, rest] = [true, false].map((is) => held.filter(([, v]) => isNumber(v) === is))
      const collect = (seen: unknown[], value: unknown, key: unknown) => [...seen, [key, value]]
      expect(D.keys(dict)).toEqual(held.map(([key]) => key))
      expect(D.values(dict)).toEqual(held.map(([, value]) => value))
      expect(D.isEmpty(dict)).toBe(held.length === 0)
      expect(D.foldl(dict, [], collect)).toEqual(held)
      expect(D.foldr(dict, [], collect)).toEqual(held.toReversed())
      expect(D.find(dict, isNumber)).toEqual(kept.at(sorted ? 0 : -1))
      expect([D.any(dict, isNumber), D.all(dict, isNumber)]).toEqual([!!kept[0], !rest[0]])
      expect([...D.map(dict, both)]).toEqual(held.map(([key, value]) => [key, [value, key]]))
      expect([...D.filter(dict, isNumber)]).toEqual(kept)
      expect([...D.filterMap(dict, (v) => (isNumber(v) ? undefined : v))]).toEqual(rest)
      expect([...D.removeWhen(dict, isNumber)]).toEqual(rest)
      expect(D.partition(dict, isNumber).map(D.toList)).toEqual([kept, rest])
      expect([...D.mapKeys(dict, (key, value) => (value ? other : key))]).toEqual(
        fromPairs(held.map(([key, value]) => [value ? other : key, value])),
      )
      const named = D.map(dict, (value) => String(value)) as AssocDict<{}, string>
      const swapped = held.map(([key, value]): Pair => [String(value), key])
      expect([...D.invert(named)]).toEqual(fromPairs(swapped))
      expect([...D.map(D.invertAll(named), (keys) => [...keys])]).toEqual(
        fromPairs(
          swapped.map(([name, key]) => [name, [key]]),
          (a, b) => [a, b].flat(),
        ),
      )
    })
  })

  test('two at a time', () => {
    check(fc.tuple(pairs, pairs), (left, right) => {
      const [a, b] = [left, right].map((list) => D.fromList<unknown, {} | null>(list))
      const [heldA, heldB] = [fromPairs(left), fromPairs(right)]
      const all = [...heldA, ...heldB]
      const [shared, own] = [true, false].map((is) => heldA.filter(([k]) => has(heldB, k) === is))
      expect([...D.union(a, b)]).toEqual(fromPairs(all, (old) => old))
      expect([...D.unionWith(a, b, both)]).toEqual(fromPairs(all, both))
      expect([D.intersect(a, b), D.keepOnly(a, D.keys(b))].map(D.toList)).toEqual([shared, shared])
      expect([D.diff(a, b), D.removeMany(a, D.keys(b))].map(D.toList)).toEqual([own, own])
      expect(
        D.merge(a, b, [] as unknown[], {
          left: (seen, value, key) => [...seen, [key, value, undefined]],
          both: (seen, l, r, key) => [...seen, [key, l, r]],
          right: (seen, value, key) => [...seen, [key, undefined, value]],
        }),
      ).toEqual(fromPairs(all).map(([key]) => [key, get(heldA, key), get(heldB, key)]))
      expect(D.equals(a, D.fromList(heldA.toReversed() as never))).toBe(true)
      expect(D.equals(a, b)).toBe(all.every(([key]) => get(heldA, key) === get(heldB, key)))
      expect([[...a], [...b]]).toEqual([heldA, heldB])
    })
  })
})
