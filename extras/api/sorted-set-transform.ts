import type { Maybe } from '../maybe.ts'
import type { SortedSet } from '../sorted-set.ts'
import type { Comparable } from './types.ts'

export interface SortedSetTransform {
  /**
   * Changes every item. Items that become equal are kept once.
   *
   * ```ts
   * SortedSet.map(SortedSet.fromList([1, 2, 3]), (n) => n % 2)
   * //--> SortedSet.fromList([0, 1])
   * ```
   */
  map<Item extends Comparable, Result extends Comparable | []>(
    set: SortedSet<Item>,
    change: (item: Item) => Result,
  ): SortedSet<Result>
  map<Item extends Comparable, Result extends Comparable | []>(
    change: (item: Item) => Result,
  ): (set: SortedSet<Item>) => SortedSet<Result>

  /**
   * Keeps the items that pass the test. A type guard narrows their type.
   *
   * ```ts
   * SortedSet.filter(SortedSet.fromList([1, 2]), (n) => n > 1)
   * //--> SortedSet.fromList([2])
   * ```
   */
  filter<Item extends Comparable, Kept extends Item>(
    set: SortedSet<Item>,
    keep: (item: Item) => item is Kept,
  ): SortedSet<Kept>
  filter<Item extends Comparable>(
    set: SortedSet<Item>,
    keep: (item: Item) => boolean,
  ): SortedSet<Item>
  filter<Item extends Comparable, Kept extends Item>(
    keep: (item: Item) => item is Kept,
  ): (set: SortedSet<Item>) => SortedSet<Kept>
  filter<Item extends Comparable>(
    keep: (item: Item) => boolean,
  ): (set: SortedSet<Item>) => SortedSet<Item>

  /**
   * Changes every item, and leaves out those for which `change` gives `undefined`.
   *
   * ```ts
   * SortedSet.filterMap(SortedSet.fromList([1, 2]), (n) => (n > 1 ? n * 10 : undefined))
   * //--> SortedSet.fromList([20])
   * ```
   */
  filterMap<Item extends Comparable, Result extends Comparable | []>(
    set: SortedSet<Item>,
    change: (item: Item) => Maybe<Result>,
  ): SortedSet<Result>
  filterMap<Item extends Comparable, Result extends Comparable | []>(
    change: (item: Item) => Maybe<Result>,
  ): (set: SortedSet<Item>) => SortedSet<Result>

  /**
   * Turns each item into a set or list of items, and gathers them all in one set.
   *
   * ```ts
   * SortedSet.concatMap(SortedSet.fromList([1, 2]), (n) => [n, n + 1])
   * //--> SortedSet.fromList([1, 2, 3])
   * ```
   */
  concatMap<Item extends Comparable, Result extends Comparable | []>(
    set: SortedSet<Item>,
    expand: (item: Item) => Iterable<Result>,
  ): SortedSet<Result>
  concatMap<Item extends Comparable, Result extends Comparable | []>(
    expand: (item: Item) => Iterable<Result>,
  ): (set: SortedSet<Item>) => SortedSet<Result>

  /**
   * Splits a set in two: the items that pass the test, and the rest.
   *
   * ```ts
   * SortedSet.partition(SortedSet.fromList([1, 2]), (n) => n > 1)
   * //--> [SortedSet.fromList([2]), SortedSet.fromList([1])]
   * ```
   */
  partition<Item extends Comparable>(
    set: SortedSet<Item>,
    keep: (item: Item) => boolean,
  ): [kept: SortedSet<Item>, rest: SortedSet<Item>]
  partition<Item extends Comparable>(
    keep: (item: Item) => boolean,
  ): (set: SortedSet<Item>) => [kept: SortedSet<Item>, rest: SortedSet<Item>]

  /**
   * Boils the items down to one result, from the lowest to the highest.
   *
   * ```ts
   * SortedSet.foldl(SortedSet.fromList([2, 1]), '', (text, n) => text + n)
   * //--> '12'
   * ```
   */
  foldl<Item extends Comparable, Accumulator>(
    set: SortedSet<Item>,
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldl<Item extends Comparable, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (set: SortedSet<Item>) => Accumulator

  /**
   * Like `foldl`, from the highest item to the lowest.
   *
   * ```ts
   * SortedSet.foldr(SortedSet.fromList([2, 1]), '', (text, n) => text + n)
   * //--> '21'
   * ```
   */
  foldr<Item extends Comparable, Accumulator>(
    set: SortedSet<Item>,
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldr<Item extends Comparable, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (set: SortedSet<Item>) => Accumulator
}
