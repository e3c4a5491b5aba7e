import type { Maybe } from '../maybe.ts'
import type { Comparable } from './types.ts'

export interface ArrTransform {
  /**
   * Changes every item. The callback is given the item alone, with no index.
   *
   * ```ts
   * Arr.map(['1', '2', '3'], parseInt)
   * //--> [1, 2, 3]
   * ```
   */
  map<Item, Result>(items: readonly Item[], change: (item: Item) => Result): Result[]
  map<Item, Result>(change: (item: Item) => Result): (items: readonly Item[]) => Result[]

  /**
   * Keeps the items that pass the test. A type guard narrows their type.
   *
   * ```ts
   * Arr.filter([1, 2, 3], (n) => n > 1)
   * //--> [2, 3]
   * ```
   */
  filter<Item, Kept extends Item>(
    items: readonly Item[],
    keep: (item: Item) => item is Kept,
  ): Kept[]
  filter<Item>(items: readonly Item[], keep: (item: Item) => boolean): Item[]
  filter<Item, Kept extends Item>(
    keep: (item: Item) => item is Kept,
  ): (items: readonly Item[]) => Kept[]
  filter<Item>(keep: (item: Item) => boolean): (items: readonly Item[]) => Item[]

  /**
   * Changes every item, and leaves out those for which `change` gives `undefined`.
   *
   * ```ts
   * Arr.filterMap(['tree', '', 'leaf'], (word) => word.at(0))
   * //--> ['t', 'l']
   * ```
   */
  filterMap<Item, Result>(items: readonly Item[], change: (item: Item) => Maybe<Result>): Result[]
  filterMap<Item, Result>(
    change: (item: Item) => Maybe<Result>,
  ): (items: readonly Item[]) => Result[]

  /**
   * Takes out the items that pass the test: the opposite of `filter`.
   *
   * ```ts
   * Arr.removeWhen([1, 2, 3], (n) => n > 1)
   * //--> [1]
   * ```
   */
  removeWhen<Item>(items: readonly Item[], drop: (item: Item) => boolean): Item[]
  removeWhen<Item>(drop: (item: Item) => boolean): (items: readonly Item[]) => Item[]

  /**
   * The items before the first that fails the test.
   *
   * ```ts
   * Arr.takeWhile([1, 2, 9, 1], (n) => n < 5)
   * //--> [1, 2]
   * ```
   */
  takeWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[]
  takeWhile<Item>(test: (item: Item) => boolean): (items: readonly Item[]) => Item[]

  /**
   * The items from the first that fails the test on.
   *
   * ```ts
   * Arr.dropWhile([1, 2, 9, 1], (n) => n < 5)
   * //--> [9, 1]
   * ```
   */
  dropWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[]
  dropWhile<Item>(test: (item: Item) => boolean): (items: readonly Item[]) => Item[]

  /**
   * The items from last to first.
   *
   * ```ts
   * Arr.reverse([1, 2, 3])
   * //--> [3, 2, 1]
   * ```
   */
  reverse<Item>(items: readonly Item[]): Item[]

  /**
   * Sorts by a key, in the order a Dict keeps its keys. Items with equal keys keep their order. To
   * sort by several things, return a tuple.
   *
   * ```ts
   * Arr.sortBy(['tree', 'apple', 'leaf'], (word) => [word.length, word])
   * //--> ['leaf', 'tree', 'apple']
   * ```
   */
  sortBy<Item>(items: readonly Item[], keyOf: (item: Item) => Comparable): Item[]
  sortBy<Item>(keyOf: (item: Item) => Comparable): (items: readonly Item[]) => Item[]

  /**
   * Keeps the first item for each key. Keys are compared by content, as in an AssocDict.
   *
   * ```ts
   * Arr.uniqueBy(['tree', 'apple', 'leaf'], (word) => word.length)
   * //--> ['tree', 'apple']
   * ```
   */
  uniqueBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[]
  uniqueBy<Item>(keyOf: (item: Item) => unknown): (items: readonly Item[]) => Item[]

  /**
   * Puts `between` between each item and the next.
   *
   * ```ts
   * Arr.intersperse(['a', 'b', 'c'], '-')
   * //--> ['a', '-', 'b', '-', 'c']
   * ```
   */
  intersperse<Item>(items: readonly Item[], between: NoInfer<Item>): Item[]
  intersperse<Item>(between: NoInfer<Item>): (items: readonly Item[]) => Item[]

  /**
   * Pairs the items of two arrays by position, for as long as the shorter lasts.
   *
   * ```ts
   * Arr.zip(['a', 'b', 'c'], [1, 2])
   * //--> [['a', 1], ['b', 2]]
   * ```
   */
  zip<A, B>(a: readonly A[], b: readonly B[]): [A, B][]
  zip<B>(b: readonly B[]): <A>(a: readonly A[]) => [A, B][]
}
