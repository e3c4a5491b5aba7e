// Every function of SortedSet and AssocSet, written once. A set stores `true` under each item.
// The types that users see, and the documentation, are in ../api.
import type { SortedSetFunctions } from '../sorted-set.ts'
import { checkFunction, listFrom } from './arguments.ts'
import type { Collection, Kind } from './collection.ts'
import { group } from './group.ts'
import { sharedFunctions } from './shared-functions.ts'
import { listOf } from './storage.ts'

type Callback = (item: unknown) => unknown
type Step = (accumulator: unknown, item: unknown) => unknown

export function setFunctions<Functions>(kind: Kind): Functions {
  const { storage, wrap, open } = kind
  const shared = sharedFunctions(kind)

  function fromList(items: unknown): Collection {
    return wrap(
      storage.collect(
        listFrom(items),
        (item) => item,
        () => true,
      ),
    )
  }

  function toList(set: unknown): unknown[] {
    return listOf(storage, open(set), (_, item) => item)
  }

  function itemsFor(set: unknown, callback: unknown): unknown[] {
    const items = toList(set)
    checkFunction(callback)
    return items
  }

  function insert(set: unknown, item: unknown): Collection {
    return wrap(storage.insert(open(set), item, true))
  }

  function filter(set: unknown, keep: Callback): Collection {
    const state = open(set)
    checkFunction(keep)
    return wrap(storage.filterMap(state, (_, item) => (keep(item) ? true : undefined)))
  }

  /** Whether `test` gives `wanted` for some item. */
  function some(set: unknown, test: Callback, wanted: boolean): boolean {
    const state = open(set)
    checkFunction(test)
    return storage.some(state, (_, item) => !!test(item) === wanted)
  }

  function isSubsetOf(a: unknown, b: unknown): boolean {
    return shared.size(a) <= shared.size(b) && !some(a, (item) => shared.member(b, item), false)
  }

  return group<SortedSetFunctions>(kind.name, {
    ...shared,
    singleton: (item: unknown) => insert(shared.empty(), item),
    fromList,
    toList,
    insert,
    toggle: (set: unknown, item: unknown) =>
      shared.member(set, item) ? shared.remove(set, item) : insert(set, item),
    any: (set: unknown, test: Callback) => some(set, test, true),
    all: (set: unknown, test: Callback) => !some(set, test, false),

    map: (set: unknown, change: Callback) =>
      fromList(itemsFor(set, change).map((item) => change(item))),
    filterMap(set: unknown, change: Callback) {
      const results = itemsFor(set, change).map((item) => change(item))
      return fromList(results.filter((result) => result !== undefined))
    },
    concatMap: (set: unknown, expand: Callback) =>
      fromList(itemsFor(set, expand).flatMap((item) => listFrom(expand(item)))),
    filter,
    partition(set: unknown, keep: Callback) {
      const kept = filter(set, keep)
      return [kept, shared.diff(set, kept)]
    },
    foldl: (set: unknown, initial: unknown, step: Step) =>
      itemsFor(set, step).reduce((result, item) => step(result, item), initial),
    foldr: (set: unknown, initial: unknown, step: Step) =>
      itemsFor(set, step).reduceRight((result, item) => step(result, item), initial),

    symmetricDifference: (a: unknown, b: unknown) =>
      shared.union(shared.diff(a, b), shared.diff(b, a)),
    isSubsetOf,
    isSupersetOf: (a: unknown, b: unknown) => isSubsetOf(b, a),
    areDisjoint(a: unknown, b: unknown) {
      const [fewer, more] = shared.size(a) <= shared.size(b) ? [a, b] : [b, a]
      return !some(fewer, (item) => shared.member(more, item), true)
    },
  }) as Functions
}
