import type { AssocSet } from '../assoc-set.ts'
import type { List } from './types.ts'

export interface AssocSetBasics {
  /**
   * A set with no items.
   *
   * ```ts
   * AssocSet.size(AssocSet.empty<{ id: number }>())
   * //--> 0
   * ```
   */
  empty<Item = any>(): AssocSet<Item> // oxlint-disable-line no-explicit-any

  /**
   * A set with one item.
   *
   * ```ts
   * AssocSet.singleton({ id: 1 })
   * //--> AssocSet.fromList([{ id: 1 }])
   * ```
   */
  singleton<Item>(item: Item): AssocSet<Item>

  /**
   * Builds a set from any iterable. An item that comes twice is kept once.
   *
   * ```ts
   * AssocSet.size(AssocSet.fromList([{ id: 2 }, { id: 1 }, { id: 2 }]))
   * //--> 2
   * ```
   */
  fromList<Item>(items: List<Item>): AssocSet<Item>

  /**
   * The items, in the order they were first inserted.
   *
   * ```ts
   * AssocSet.toList(AssocSet.fromList([{ id: 2 }, { id: 1 }, { id: 2 }]))
   * //--> [{ id: 2 }, { id: 1 }]
   * ```
   */
  toList<Item>(set: AssocSet<Item>): Item[]

  /**
   * The number of items.
   *
   * ```ts
   * AssocSet.size(AssocSet.fromList([{ id: 1 }, { id: 2 }]))
   * //--> 2
   * ```
   */
  size<Item>(set: AssocSet<Item>): number

  /**
   * Whether there are no items.
   *
   * ```ts
   * AssocSet.isEmpty(AssocSet.singleton({ id: 1 }))
   * //--> false
   * ```
   */
  isEmpty<Item>(set: AssocSet<Item>): boolean

  /**
   * Whether the item is in the set.
   *
   * ```ts
   * AssocSet.member(AssocSet.fromList([{ id: 1 }, { id: 2 }]), { id: 2 })
   * //--> true
   * ```
   */
  member<Item>(set: AssocSet<Item>, item: NoInfer<Item>): boolean
  member<Item>(item: NoInfer<Item>): (set: AssocSet<Item>) => boolean

  /**
   * Adds an item. One that is already there changes nothing.
   *
   * ```ts
   * AssocSet.insert(AssocSet.fromList([{ id: 1 }]), { id: 2 })
   * //--> AssocSet.fromList([{ id: 1 }, { id: 2 }])
   * ```
   */
  insert<Item>(set: AssocSet<Item>, item: NoInfer<Item>): AssocSet<Item>
  insert<Item>(item: NoInfer<Item>): (set: AssocSet<Item>) => AssocSet<Item>

  /**
   * Takes an item out. One that is not there changes nothing.
   *
   * ```ts
   * AssocSet.remove(AssocSet.fromList([{ id: 1 }, { id: 2 }]), { id: 1 })
   * //--> AssocSet.fromList([{ id: 2 }])
   * ```
   */
  remove<Item>(set: AssocSet<Item>, item: NoInfer<Item>): AssocSet<Item>
  remove<Item>(item: NoInfer<Item>): (set: AssocSet<Item>) => AssocSet<Item>

  /**
   * Takes the item out if it is there, and adds it if not.
   *
   * ```ts
   * AssocSet.toggle(AssocSet.fromList([{ id: 1 }, { id: 2 }]), { id: 2 })
   * //--> AssocSet.fromList([{ id: 1 }])
   * ```
   */
  toggle<Item>(set: AssocSet<Item>, item: NoInfer<Item>): AssocSet<Item>
  toggle<Item>(item: NoInfer<Item>): (set: AssocSet<Item>) => AssocSet<Item>

  /**
   * Whether at least one item passes the test.
   *
   * ```ts
   * AssocSet.any(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => id > 1)
   * //--> true
   * ```
   */
  any<Item>(set: AssocSet<Item>, test: (item: Item) => boolean): boolean
  any<Item>(test: (item: Item) => boolean): (set: AssocSet<Item>) => boolean

  /**
   * Whether every item passes the test. True of an empty set.
   *
   * ```ts
   * AssocSet.all(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => id > 1)
   * //--> false
   * ```
   */
  all<Item>(set: AssocSet<Item>, test: (item: Item) => boolean): boolean
  all<Item>(test: (item: Item) => boolean): (set: AssocSet<Item>) => boolean
}
