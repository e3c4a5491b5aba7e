import type { AssocSet } from '../assoc-set.ts'
import type { Maybe } from '../maybe.ts'

export interface AssocSetTransform {
  /**
   * Changes every item. Items that become equal are kept once.
   *
   * ```ts
   * AssocSet.map(AssocSet.fromList([{ id: 1 }, { id: 2 }, { id: 3 }]), ({ id }) => id > 1)
   * //--> AssocSet.fromList([false, true])
   * ```
   */
  map<Item, Result>(set: AssocSet<Item>, change: (item: Item) => Result): AssocSet<Result>
  map<Item, Result>(change: (item: Item) => Result): (set: AssocSet<Item>) => AssocSet<Result>

  /**
   * Keeps the items that pass the test. A type guard narrows their type.
   *
   * ```ts
   * AssocSet.filter(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => id > 1)
   * //--> AssocSet.fromList([{ id: 2 }])
   * ```
   */
  filter<Item, Kept extends Item>(
    set: AssocSet<Item>,
    keep: (item: Item) => item is Kept,
  ): AssocSet<Kept>
  filter<Item>(set: AssocSet<Item>, keep: (item: Item) => boolean): AssocSet<Item>
  filter<Item, Kept extends Item>(
    keep: (item: Item) => item is Kept,
  ): (set: AssocSet<Item>) => AssocSet<Kept>
  filter<Item>(keep: (item: Item) => boolean): (set: AssocSet<Item>) => AssocSet<Item>

  /**
   * Changes every item, and leaves out those for which `change` gives `undefined`.
   *
   * ```ts
   * AssocSet.filterMap(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => (id > 1 ? id * 10 : undefined))
   * //--> AssocSet.fromList([20])
   * ```
   */
  filterMap<Item, Result>(
    set: AssocSet<Item>,
    change: (item: Item) => Maybe<Result>,
  ): AssocSet<Result>
  filterMap<Item, Result>(
    change: (item: Item) => Maybe<Result>,
  ): (set: AssocSet<Item>) => AssocSet<Result>

  /**
   * Turns each item into a set or list of items, and gathers them all in one set.
   *
   * ```ts
   * AssocSet.concatMap(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => [id, id + 1])
   * //--> AssocSet.fromList([1, 2, 3])
   * ```
   */
  concatMap<Item, Result>(
    set: AssocSet<Item>,
    expand: (item: Item) => Iterable<Result>,
  ): AssocSet<Result>
  concatMap<Item, Result>(
    expand: (item: Item) => Iterable<Result>,
  ): (set: AssocSet<Item>) => AssocSet<Result>

  /**
   * Splits a set in two: the items that pass the test, and the rest.
   *
   * ```ts
   * AssocSet.partition(AssocSet.fromList([{ id: 1 }, { id: 2 }]), ({ id }) => id > 1)
   * //--> [AssocSet.fromList([{ id: 2 }]), AssocSet.fromList([{ id: 1 }])]
   * ```
   */
  partition<Item>(
    set: AssocSet<Item>,
    keep: (item: Item) => boolean,
  ): [kept: AssocSet<Item>, rest: AssocSet<Item>]
  partition<Item>(
    keep: (item: Item) => boolean,
  ): (set: AssocSet<Item>) => [kept: AssocSet<Item>, rest: AssocSet<Item>]

  /**
   * Boils the items down to one result, from the oldest to the newest.
   *
   * ```ts
   * AssocSet.foldl(AssocSet.fromList([{ id: 2 }, { id: 1 }]), '', (text, { id }) => text + id)
   * //--> '21'
   * ```
   */
  foldl<Item, Accumulator>(
    set: AssocSet<Item>,
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldl<Item, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (set: AssocSet<Item>) => Accumulator

  /**
   * Like `foldl`, from the newest item to the oldest.
   *
   * ```ts
   * AssocSet.foldr(AssocSet.fromList([{ id: 2 }, { id: 1 }]), '', (text, { id }) => text + id)
   * //--> '12'
   * ```
   */
  foldr<Item, Accumulator>(
    set: AssocSet<Item>,
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldr<Item, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (set: AssocSet<Item>) => Accumulator
}
