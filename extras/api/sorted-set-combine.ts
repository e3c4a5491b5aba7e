import type { SortedSet } from '../sorted-set.ts'
import type { Comparable } from './types.ts'

export interface SortedSetCombine {
  /**
   * The items that are in either set.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.union(a, SortedSet.fromList([2, 3]))
   * //--> SortedSet.fromList([1, 2, 3])
   * ```
   */
  union<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): SortedSet<Item>
  union<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => SortedSet<Item>

  /**
   * The items of `a` that are also in `b`.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.intersect(a, SortedSet.fromList([2, 3]))
   * //--> SortedSet.fromList([2])
   * ```
   */
  intersect<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): SortedSet<Item>
  intersect<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => SortedSet<Item>

  /**
   * The items of `a` that are not in `b`. In a pipe, `SortedSet.diff(b)` takes `b` away.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.diff(a, SortedSet.fromList([2, 3]))
   * //--> SortedSet.fromList([1])
   * ```
   */
  diff<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): SortedSet<Item>
  diff<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => SortedSet<Item>

  /**
   * The items that are in one set but not in both.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.symmetricDifference(a, SortedSet.fromList([2, 3]))
   * //--> SortedSet.fromList([1, 3])
   * ```
   */
  symmetricDifference<Item extends Comparable>(
    a: SortedSet<Item>,
    b: SortedSet<Item>,
  ): SortedSet<Item>
  symmetricDifference<Item extends Comparable>(
    b: SortedSet<Item>,
  ): (a: SortedSet<Item>) => SortedSet<Item>

  /**
   * Whether both hold the same items, in whatever order they were inserted.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.equals(a, SortedSet.fromList([2, 1]))
   * //--> true
   * ```
   */
  equals<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): boolean
  equals<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => boolean

  /**
   * Whether every item of `a` is in `b`.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.isSubsetOf(a, SortedSet.fromList([1, 2, 3]))
   * //--> true
   * ```
   */
  isSubsetOf<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): boolean
  isSubsetOf<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => boolean

  /**
   * Whether every item of `b` is in `a`.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.isSupersetOf(a, SortedSet.fromList([2]))
   * //--> true
   * ```
   */
  isSupersetOf<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): boolean
  isSupersetOf<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => boolean

  /**
   * Whether the sets have no item in common.
   *
   * ```ts
   * const a = SortedSet.fromList([1, 2])
   * SortedSet.areDisjoint(a, SortedSet.fromList([2, 3]))
   * //--> false
   * ```
   */
  areDisjoint<Item extends Comparable>(a: SortedSet<Item>, b: SortedSet<Item>): boolean
  areDisjoint<Item extends Comparable>(b: SortedSet<Item>): (a: SortedSet<Item>) => boolean
}
