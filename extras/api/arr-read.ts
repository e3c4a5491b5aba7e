import type { Maybe } from '../maybe.ts'
import type { Comparable } from './types.ts'

export interface ArrRead {
  /**
   * Boils the items down to one result, from first to last.
   *
   * ```ts
   * Arr.foldl(['a', 'b', 'c'], '', (text, letter) => text + letter)
   * //--> 'abc'
   * ```
   */
  foldl<Item, Accumulator>(
    items: readonly Item[],
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldl<Item, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (items: readonly Item[]) => Accumulator

  /**
   * Like `foldl`, from last to first.
   *
   * ```ts
   * Arr.foldr(['a', 'b', 'c'], '', (text, letter) => text + letter)
   * //--> 'cba'
   * ```
   */
  foldr<Item, Accumulator>(
    items: readonly Item[],
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): Accumulator
  foldr<Item, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, item: Item) => Accumulator,
  ): (items: readonly Item[]) => Accumulator

  /**
   * Writes the items as one string, with `separator` between them.
   *
   * ```ts
   * Arr.join(['Ann', 'Bo'], ', ')
   * //--> 'Ann, Bo'
   * ```
   */
  join(items: readonly unknown[], separator: string): string
  join(separator: string): (items: readonly unknown[]) => string

  /**
   * The last item, or `undefined` if there is none.
   *
   * ```ts
   * Arr.last([1, 2, 3])
   * //--> 3
   * ```
   */
  last<Item>(items: readonly Item[]): Maybe<Item>

  /**
   * The item with the highest key, or `undefined` if there is none. In a tie, the first wins.
   *
   * ```ts
   * Arr.maximumBy(['tree', 'apple', 'leaf'], (word) => word.length)
   * //--> 'apple'
   * ```
   */
  maximumBy<Item>(items: readonly Item[], keyOf: (item: Item) => Comparable): Maybe<Item>
  maximumBy<Item>(keyOf: (item: Item) => Comparable): (items: readonly Item[]) => Maybe<Item>

  /**
   * The item with the lowest key, or `undefined` if there is none. In a tie, the first wins.
   *
   * ```ts
   * Arr.minimumBy(['tree', 'apple', 'leaf'], (word) => word.length)
   * //--> 'tree'
   * ```
   */
  minimumBy<Item>(items: readonly Item[], keyOf: (item: Item) => Comparable): Maybe<Item>
  minimumBy<Item>(keyOf: (item: Item) => Comparable): (items: readonly Item[]) => Maybe<Item>
}
