import type { AssocSet } from '../assoc-set.ts'

export interface AssocSetCombine {
  /**
   * The items of `a`, then those that only `b` has.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.union(a, AssocSet.fromList([{ id: 2 }, { id: 3 }]))
   * //--> AssocSet.fromList([{ id: 1 }, { id: 2 }, { id: 3 }])
   * ```
   */
  union<Item>(a: AssocSet<Item>, b: AssocSet<Item>): AssocSet<Item>
  union<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => AssocSet<Item>

  /**
   * The items of `a` that are also in `b`.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.intersect(a, AssocSet.fromList([{ id: 2 }, { id: 3 }]))
   * //--> AssocSet.fromList([{ id: 2 }])
   * ```
   */
  intersect<Item>(a: AssocSet<Item>, b: AssocSet<Item>): AssocSet<Item>
  intersect<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => AssocSet<Item>

  /**
   * The items of `a` that are not in `b`. In a pipe, `AssocSet.diff(b)` takes `b` away.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.diff(a, AssocSet.fromList([{ id: 2 }, { id: 3 }]))
   * //--> AssocSet.fromList([{ id: 1 }])
   * ```
   */
  diff<Item>(a: AssocSet<Item>, b: AssocSet<Item>): AssocSet<Item>
  diff<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => AssocSet<Item>

  /**
   * The items that are in one set but not in both.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.symmetricDifference(a, AssocSet.fromList([{ id: 2 }, { id: 3 }]))
   * //--> AssocSet.fromList([{ id: 1 }, { id: 3 }])
   * ```
   */
  symmetricDifference<Item>(a: AssocSet<Item>, b: AssocSet<Item>): AssocSet<Item>
  symmetricDifference<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => AssocSet<Item>

  /**
   * Whether both hold the same items, in whatever order they were inserted.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.equals(a, AssocSet.fromList([{ id: 2 }, { id: 1 }]))
   * //--> true
   * ```
   */
  equals<Item>(a: AssocSet<Item>, b: AssocSet<Item>): boolean
  equals<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => boolean

  /**
   * Whether every item of `a` is in `b`.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.isSubsetOf(a, AssocSet.fromList([{ id: 1 }, { id: 2 }, { id: 3 }]))
   * //--> true
   * ```
   */
  isSubsetOf<Item>(a: AssocSet<Item>, b: AssocSet<Item>): boolean
  isSubsetOf<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => boolean

  /**
   * Whether every item of `b` is in `a`.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.isSupersetOf(a, AssocSet.fromList([{ id: 2 }]))
   * //--> true
   * ```
   */
  isSupersetOf<Item>(a: AssocSet<Item>, b: AssocSet<Item>): boolean
  isSupersetOf<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => boolean

  /**
   * Whether the sets have no item in common.
   *
   * ```ts
   * const a = AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * AssocSet.areDisjoint(a, AssocSet.fromList([{ id: 2 }, { id: 3 }]))
   * //--> false
   * ```
   */
  areDisjoint<Item>(a: AssocSet<Item>, b: AssocSet<Item>): boolean
  areDisjoint<Item>(b: AssocSet<Item>): (a: AssocSet<Item>) => boolean
}
