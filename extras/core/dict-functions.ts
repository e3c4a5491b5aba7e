// Every function of Dict and AssocDict, written once, in terms of a Storage.
// The types that users see, and the documentation, are in ../api.
import type { DictFunctions } from '../dict.ts'
import { checkFunction, listFrom, refuse, storable } from './arguments.ts'
import type { Collection, Kind } from './collection.ts'
import { group } from './group.ts'
import { sharedFunctions } from './shared-functions.ts'
import { type Combine, listOf, type Visit } from './storage.ts'

type Pair = readonly [key: unknown, value: unknown]
type Change = (value: unknown) => unknown
type Dedupe = (old: unknown, added: unknown) => unknown
type Step = (accumulator: unknown, ...entry: unknown[]) => unknown
type Steps = Record<'left' | 'both' | 'right', Step>

const itself: Change = (value) => value
const later: Dedupe = (_, added) => added

function keyOfPair(pair: unknown): unknown {
  return Array.isArray(pair) && pair.length === 2 ? pair[0] : refuse('a [key, value] pair', pair)
}

function valueOfPair(pair: unknown): unknown {
  return (pair as Pair)[1]
}

function keysFrom(keys: unknown): readonly unknown[] {
  if (typeof keys === 'string') refuse('a list of keys', keys, ' Put a single key in an array.')
  return listFrom(keys)
}

function deduped(old: unknown, added: unknown, combine: Dedupe): unknown {
  storable(added)
  return old === undefined ? added : storable(combine(old, added))
}

function append(list: unknown, item: unknown): unknown[] {
  if (list === undefined) return [item]
  ;(list as unknown[]).push(item)
  return list as unknown[]
}

/** `setKind` is what `invertAll` gathers keys in. */
export function dictFunctions<Functions>(
  kind: Kind,
  setKind: Kind,
  findsNewest: boolean,
): Functions {
  const { storage, wrap, open } = kind
  const shared = sharedFunctions(kind)

  function toList(dict: unknown): Pair[] {
    return listOf(storage, open(dict), (value, key) => [key, value])
  }

  function insert(dict: unknown, key: unknown, value: unknown): Collection {
    return wrap(storage.insert(open(dict), key, storable(value)))
  }

  /** `callback` is the user's function behind `change`. */
  function update(dict: unknown, key: unknown, callback: unknown, change: Change): Collection {
    const state = open(dict)
    checkFunction(callback)
    const value = change(storage.get(state, key))
    return value === undefined ? shared.remove(dict, key) : insert(dict, key, value)
  }

  function filterMap(dict: unknown, callback: unknown, change: Visit): Collection {
    const state = open(dict)
    checkFunction(callback)
    return wrap(storage.filterMap(state, change))
  }

  function filter(dict: unknown, test: Visit, wanted: boolean): Collection {
    return filterMap(dict, test, (value, key) =>
      !!test(value, key) === wanted ? value : undefined,
    )
  }

  function some(dict: unknown, callback: unknown, visit: Visit<boolean | void>): boolean {
    const state = open(dict)
    checkFunction(callback)
    return storage.some(state, visit)
  }

  function build(items: unknown, keyOf: Change, valueOf: Change, combine: Dedupe): Collection {
    const list = listFrom(items)
    checkFunction(keyOf)
    checkFunction(combine)
    return wrap(storage.collect(list, keyOf, (item, old) => deduped(old, valueOf(item), combine)))
  }

  function groupBy(items: readonly unknown[], keyOf: Change, valueOf: Change): unknown {
    checkFunction(keyOf)
    return storage.collect(items, keyOf, (item, list) => append(list, valueOf(item)))
  }

  function keySet(keys: readonly unknown[]): unknown {
    return storage.collect(keys, itself, () => true)
  }

  function merge(a: unknown, b: unknown, initial: unknown, steps: Steps): unknown {
    const lefts = storage.filterMap(open(a), (value) => [value, undefined])
    const rights = storage.filterMap(open(b), (value) => [undefined, value])
    if ([steps?.left, steps?.both, steps?.right].some((step) => typeof step !== 'function')) {
      refuse('the three functions { left, both, right }', steps)
    }
    const sides = storage.union(lefts, rights, (l, r) => [(l as Pair)[0], (r as Pair)[1]])
    let result = initial
    storage.some(sides, (pair, key) => {
      const [left, right] = pair as Pair
      if (right === undefined) result = steps.left(result, left, key)
      else if (left === undefined) result = steps.right(result, right, key)
      else result = steps.both(result, left, right, key)
    })
    return result
  }

  return group<DictFunctions>(
    kind.name,
    {
      ...shared,
      singleton: (key: unknown, value: unknown) => insert(shared.empty(), key, value),
      fromList: (pairs: unknown) => build(pairs, keyOfPair, valueOfPair, later),
      fromListBy: (items: unknown, keyOf: Change) => build(items, keyOf, itself, later),
      fromListDedupe: (pairs: unknown, combine: Dedupe) =>
        build(pairs, keyOfPair, valueOfPair, combine),
      fromListDedupeBy: (items: unknown, keyOf: Change, combine: Dedupe) =>
        build(items, keyOf, itself, combine),
      frequencies: (items: unknown) =>
        wrap(storage.collect(listFrom(items), itself, (_, count = 0) => (count as number) + 1)),
      groupBy: (items: unknown, keyOf: Change) => wrap(groupBy(listFrom(items), keyOf, itself)),
      filterGroupBy(items: unknown, keyOf: Change) {
        const list = listFrom(items)
        checkFunction(keyOf)
        const pairs = list.map((item) => [keyOf(item), item]).filter(([key]) => key !== undefined)
        return wrap(groupBy(pairs, keyOfPair, valueOfPair))
      },

      toList,
      keys: (dict: unknown) => listOf(storage, open(dict), (_, key) => key),
      values: (dict: unknown) => listOf(storage, open(dict), itself),
      get: (dict: unknown, key: unknown) => storage.get(open(dict), key),
      any: (dict: unknown, test: Visit) => some(dict, test, (value, key) => !!test(value, key)),
      all: (dict: unknown, test: Visit) => !some(dict, test, (value, key) => !test(value, key)),
      find(dict: unknown, test: Visit) {
        let found: Pair | undefined
        const matches: Visit<boolean> = (value, key) => {
          if (test(value, key)) found = [key, value]
          return found !== undefined
        }
        checkFunction(test)
        if (!findsNewest) storage.some(open(dict), matches)
        else toList(dict).findLast(([key, value]) => matches(value, key))
        return found
      },

      insert,
      update: (dict: unknown, key: unknown, change: Change) => update(dict, key, change, change),
      updateIfExists: (dict: unknown, key: unknown, change: Change) =>
        update(dict, key, change, (old) => (old === undefined ? old : storable(change(old)))),
      upsert: (dict: unknown, key: unknown, value: unknown, change: Change) =>
        update(dict, key, change, (old) => deduped(old, value, () => change(old))),
      insertDedupe: (dict: unknown, key: unknown, value: unknown, combine: Dedupe) =>
        update(dict, key, combine, (old) => deduped(old, value, combine)),
      removeMany: (dict: unknown, keys: unknown) => shared.diff(dict, wrap(keySet(keysFrom(keys)))),
      keepOnly: (dict: unknown, keys: unknown) =>
        shared.intersect(dict, wrap(keySet(keysFrom(keys)))),

      map: (dict: unknown, change: Visit) =>
        filterMap(dict, change, (value, key) => storable(change(value, key))),
      filterMap: (dict: unknown, change: Visit) => filterMap(dict, change, change),
      filter: (dict: unknown, keep: Visit) => filter(dict, keep, true),
      removeWhen: (dict: unknown, drop: Visit) => filter(dict, drop, false),
      partition(dict: unknown, keep: Visit) {
        const kept = filter(dict, keep, true)
        return [kept, shared.diff(dict, kept)]
      },
      mapKeys(dict: unknown, change: (key: unknown, value: unknown) => unknown) {
        const pairs = toList(dict)
        checkFunction(change)
        return build(pairs, (pair) => change(...(pair as Pair)), valueOfPair, later)
      },
      invert: (dict: unknown) => build(toList(dict), valueOfPair, keyOfPair, later),
      invertAll(dict: unknown) {
        const groups = groupBy(toList(dict), valueOfPair, keyOfPair)
        return wrap(storage.filterMap(groups, (keys) => setKind.wrap(keySet(keys as unknown[]))))
      },
      foldl(dict: unknown, initial: unknown, step: Step) {
        let result = initial
        some(dict, step, (value, key) => void (result = step(result, value, key)))
        return result
      },
      foldr(dict: unknown, initial: unknown, step: Step) {
        const pairs = toList(dict)
        checkFunction(step)
        return pairs.reduceRight((result, [key, value]) => step(result, value, key), initial)
      },

      unionWith(a: unknown, b: unknown, combine: Combine) {
        checkFunction(combine)
        return wrap(storage.union(open(a), open(b), (l, r, key) => storable(combine(l, r, key))))
      },
      merge,
    },
    ['singleton'],
  ) as Functions
}
