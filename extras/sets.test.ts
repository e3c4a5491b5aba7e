import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { check, keyKinds, model, type Pair } from './fixtures/model.ts'
import { AssocSet, SortedSet } from './index.ts'

describe.each(keyKinds)('sets with $name', ({ key, sorted }) => {
  const S = (sorted ? SortedSet : AssocSet) as typeof AssocSet
  const { fromPairs, has } = model(sorted)
  const pairsOf = (items: unknown[]) => items.map((item): Pair => [item, true])
  const distinct = (items: unknown[]) => fromPairs(pairsOf(items)).map(([item]) => item)
  const without = (items: unknown[], others: unknown[]) =>
    items.filter((item) => !has(pairsOf(others), item))
  const items = fc.oneof(
    fc.array(key, { maxLength: 2 }),
    fc.array(key, { maxLength: 60, size: 'max' }),
  )

  test('one set', () => {
    check(fc.tuple(items, key), (list, item) => {
      const [set, held] = [S.fromList(list), distinct(list)]
      const [added, removed] = [distinct([...held, item]), without(held, [item])]
      const isMember = removed.length < held.length
      const keep = (each: unknown) => String(each).length % 2 === 0
      const [kept, rest] = [held.filter(keep), held.filter((each) => !keep(each))]
      const collect = (seen: unknown[], each: unknown) => [...seen, each]
      expect([S.size(set), S.isEmpty(set)]).toEqual([held.length, held.length === 0])
      expect(S.member(set, item)).toBe(isMember)
      expect([...S.insert(set, item)]).toEqual(added)
      expect([...S.remove(set, item)]).toEqual(removed)
      expect([...S.toggle(set, item)]).toEqual(isMember ? removed : added)
      expect([...S.filter(set, keep)]).toEqual(kept)
      expect(S.partition(set, keep).map(S.toList)).toEqual([kept, rest])
      expect([...S.filterMap(set, (each) => (keep(each) ? each : undefined))]).toEqual(kept)
      expect([...S.map(set, (each) => (keep(each) ? item : each))]).toEqual(
        distinct(held.map((each) => (keep(each) ? item : each))),
      )
      expect([...S.concatMap(set, (each) => S.insert(S.singleton(each), item))]).toEqual(
        distinct(held.flatMap((each) => [each, item])),
      )
      expect([S.any(set, keep), S.all(set, keep)]).toEqual([kept.length > 0, rest.length === 0])
      expect(S.foldl(set, [], collect)).toEqual(held)
      expect(S.foldr(set, [], collect)).toEqual(held.toReversed())
    })
  })

  test('two sets', () => {
    check(fc.tuple(items, items, fc.boolean()), (left, more, nested) => {
      const right = nested ? [...more, ...left] : more
      const [a, b] = [S.fromList(left), S.fromList(right)]
      const [onlyA, onlyB] = [distinct(without(left, right)), distinct(without(right, left))]
      const shared = without(distinct(left), onlyA)
      expect([...S.union(a, b)]).toEqual(distinct([...left, ...right]))
      expect([...S.intersect(a, b)]).toEqual(shared)
      expect([...S.diff(a, b)]).toEqual(onlyA)
      expect([...S.symmetricDifference(a, b)]).toEqual(distinct([...onlyA, ...onlyB]))
      expect(S.isSubsetOf(a, b)).toBe(onlyA.length === 0)
      expect(S.isSupersetOf(a, b)).toBe(onlyB.length === 0)
      expect(S.areDisjoint(a, b)).toBe(shared.length === 0)
      expect(S.equals(a, b)).toBe(onlyA.length + onlyB.length === 0)
    })
  })
})
