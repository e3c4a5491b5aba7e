import type { Collection, Kind } from './collection.ts'
import { equal } from './equal.ts'

/** The functions that read the same for dictionaries and sets, as a set is a dictionary of `true`. */
export interface SharedFunctions {
  empty(): Collection
  size(collection: unknown): number
  isEmpty(collection: unknown): boolean
  member(collection: unknown, key: unknown): boolean
  equals(a: unknown, b: unknown): boolean
  remove(collection: unknown, key: unknown): Collection
  union(a: unknown, b: unknown): Collection
  intersect(a: unknown, b: unknown): Collection
  diff(a: unknown, b: unknown): Collection
}

export function sharedFunctions({ storage, wrap, open }: Kind): SharedFunctions {
  /** The entries of `left` whose key is, or is not, in `right`. */
  function select(left: unknown, right: unknown, wanted: boolean): unknown {
    return storage.filterMap(left, (value, key) =>
      (storage.get(right, key) !== undefined) === wanted ? value : undefined,
    )
  }

  return {
    empty: () => wrap(storage.empty),
    size: (collection) => storage.size(open(collection)),
    isEmpty: (collection) => storage.size(open(collection)) === 0,
    member: (collection, key) => storage.get(open(collection), key) !== undefined,
    equals: (a, b) => storage.size(open(a)) === storage.size(open(b)) && equal(a, b),
    remove: (collection, key) => wrap(storage.remove(open(collection), key)),
    union: (a, b) => wrap(storage.union(open(a), open(b), (left) => left)),
    intersect: (a, b) => wrap(select(open(a), open(b), true)),
    diff(a, b) {
      let left = open(a)
      const right = open(b)
      if (storage.size(right) * 4 > storage.size(left)) return wrap(select(left, right, false))
      // Taking a few keys from many need not visit them all.
      storage.some(right, (_, key) => void (left = storage.remove(left, key)))
      return wrap(left)
    },
  }
}
