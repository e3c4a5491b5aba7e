import type { SortedSet } from '../sorted-set.ts'
import type { Comparable, List } from './types.ts'

export interface SortedSetBasics {
  /**
   * A set with no items.
   *
   * ```ts
   * SortedSet.size(SortedSet.empty<string>())
   * //--> 0
   * ```
   */
  empty<Item extends Comparable = any>(): SortedSet<Item> // oxlint-disable-line no-explicit-any

  /**
   * A set with one item.
   *
   * ```ts
   * SortedSet.singleton(1)
   * //--> SortedSet.fromList([1])
   * ```
   */
  singleton<Item extends Comparable>(item: Item): SortedSet<Item>

  /**
   * Builds a set from any iterable. An item that comes twice is kept once.
   *
   * ```ts
   * SortedSet.size(SortedSet.fromList([2, 1, 2]))
   * //--> 2
   * ```
   */
  fromList<Item extends Comparable>(items: List<Item>): SortedSet<Item>

  /**
   * The items, lowest first.
   *
   * ```ts
   * SortedSet.toList(SortedSet.fromList([2, 1, 2]))
   * //--> [1, 2]
   * ```
   */
  toList<Item extends Comparable>(set: SortedSet<Item>): Item[]

  /**
   * The number of items.
   *
   * ```ts
   * SortedSet.size(SortedSet.fromList([1, 2]))
   * //--> 2
   * ```
   */
  size<Item extends Comparable>(set: SortedSet<Item>): number

  /**
   * Whether there are no items.
   *
   * ```ts
   * SortedSet.isEmpty(SortedSet.singleton(1))
   * //--> false
   * ```
   */
  isEmpty<Item extends Comparable>(set: SortedSet<Item>): boolean

  /**
   * Whether the item is in the set.
   *
   * ```ts
   * SortedSet.member(SortedSet.fromList([1, 2]), 2)
   * //--> true
   * ```
   */
  member<Item extends Comparable>(set: SortedSet<Item>, item: NoInfer<Item>): boolean
  member<Item extends Comparable>(item: NoInfer<Item>): (set: SortedSet<Item>) => boolean

  /**
   * Adds an item. One that is already there changes nothing.
   *
   * ```ts
   * SortedSet.insert(SortedSet.fromList([1]), 2)
   * //--> SortedSet.fromList([1, 2])
   * ```
   */
  insert<Item extends Comparable>(set: SortedSet<Item>, item: NoInfer<Item>): SortedSet<Item>
  insert<Item extends Comparable>(item: NoInfer<Item>): (set: SortedSet<Item>) => SortedSet<Item>

  /**
   * Takes an item out. One that is not there changes nothing.
   *
   * ```ts
   * SortedSet.remove(SortedSet.fromList([1, 2]), 1)
   * //--> SortedSet.fromList([2])
   * ```
   */
  remove<Item extends Comparable>(set: SortedSet<Item>, item: NoInfer<Item>): SortedSet<Item>
  remove<Item extends Comparable>(item: NoInfer<Item>): (set: SortedSet<Item>) => SortedSet<Item>

  /**
   * Takes the item out if it is there, and adds it if not.
   *
   * ```ts
   * SortedSet.toggle(SortedSet.fromList([1, 2]), 2)
   * //--> SortedSet.fromList([1])
   * ```
   */
  toggle<Item extends Comparable>(set: SortedSet<Item>, item: NoInfer<Item>): SortedSet<Item>
  toggle<Item extends Comparable>(item: NoInfer<Item>): (set: SortedSet<Item>) => SortedSet<Item>

  /**
   * Whether at least one item passes the test.
   *
   * ```ts
   * SortedSet.any(SortedSet.fromList([1, 2]), (n) => n > 1)
   * //--> true
   * ```
   */
  any<Item extends Comparable>(set: SortedSet<Item>, test: (item: Item) => boolean): boolean
  any<Item extends Comparable>(test: (item: Item) => boolean): (set: SortedSet<Item>) => boolean

  /**
   * Whether every item passes the test. True of an empty set.
   *
   * ```ts
   * SortedSet.all(SortedSet.fromList([1, 2]), (n) => n > 1)
   * //--> false
   * ```
   */
  all<Item extends Comparable>(set: SortedSet<Item>, test: (item: Item) => boolean): boolean
  all<Item extends Comparable>(test: (item: Item) => boolean): (set: SortedSet<Item>) => boolean
}
