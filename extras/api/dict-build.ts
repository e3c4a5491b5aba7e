import type { Dict } from '../dict.ts'
import type { Maybe } from '../maybe.ts'
import type { Comparable, Defined, List } from './types.ts'

export interface DictBuild {
  /**
   * A dictionary with no entries. Give it type arguments where TypeScript cannot tell what it will
   * hold, as at the start of a fold. Without them it takes anything, as `new Map()` does.
   *
   * ```ts
   * Dict.size(Dict.empty<string, number>())
   * //--> 0
   * ```
   */
  empty<Key extends Comparable = any, Value = any>(): Dict<Key, Value> // oxlint-disable-line no-explicit-any

  /**
   * A dictionary with one entry.
   *
   * ```ts
   * Dict.singleton('Ann', 2)
   * //--> Dict.fromList([['Ann', 2]])
   * ```
   */
  singleton<Key extends Comparable, Value>(key: Key, value: Value & Defined): Dict<Key, Value>

  /**
   * Builds a dictionary from `[key, value]` pairs. If a key comes twice, the last value wins.
   *
   * ```ts
   * Dict.toList(Dict.fromList([['Bo', 1], ['Ann', 2], ['Bo', 5]]))
   * //--> [['Ann', 2], ['Bo', 5]]
   * ```
   */
  fromList<Key extends Comparable, Value extends Defined>(
    pairs: List<readonly [Key, Value]>,
  ): Dict<Key, Value>

  /**
   * Stores each item under the key that `keyOf` gives it. If two items share a key, the later one
   * wins.
   *
   * ```ts
   * Dict.fromListBy(['tree', 'apple', 'leaf'], (word) => word.length)
   * //--> Dict.fromList([[4, 'leaf'], [5, 'apple']])
   * ```
   */
  fromListBy<Key extends Comparable | [], Item extends Defined>(
    items: List<Item>,
    keyOf: (item: Item) => Key,
  ): Dict<Key, Item>
  fromListBy<Key extends Comparable | [], Item extends Defined>(
    keyOf: (item: Item) => Key,
  ): (items: List<Item>) => Dict<Key, Item>

  /**
   * Like `fromList`, but when a key comes again, `combine(old, added)` decides its value.
   *
   * ```ts
   * Dict.fromListDedupe([['Bo', 1], ['Ann', 2], ['Bo', 5]], (old, added) => old + added)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 6]])
   * ```
   */
  fromListDedupe<Key extends Comparable, Value extends Defined>(
    pairs: List<readonly [Key, Value]>,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): Dict<Key, Value>
  fromListDedupe<Key extends Comparable, Value extends Defined>(
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): (pairs: List<readonly [Key, Value]>) => Dict<Key, Value>

  /**
   * Like `fromListBy`, but when two items share a key, `combine(old, added)` decides what is
   * stored.
   *
   * ```ts
   * Dict.fromListDedupeBy(['tree', 'apple', 'leaf'], (word) => word.length, (old) => old)
   * //--> Dict.fromList([[4, 'tree'], [5, 'apple']])
   * ```
   */
  fromListDedupeBy<Key extends Comparable | [], Item extends Defined>(
    items: List<Item>,
    keyOf: (item: Item) => Key,
    combine: (old: Item, added: Item) => NoInfer<Item>,
  ): Dict<Key, Item>
  fromListDedupeBy<Key extends Comparable | [], Item extends Defined>(
    keyOf: (item: Item) => Key,
    combine: (old: Item, added: Item) => NoInfer<Item>,
  ): (items: List<Item>) => Dict<Key, Item>

  /**
   * Gathers the items that share a key. Each group keeps the order of the input.
   *
   * ```ts
   * Dict.groupBy(['tree', 'apple', 'leaf'], (word) => word.length)
   * //--> Dict.fromList([[4, ['tree', 'leaf']], [5, ['apple']]])
   * ```
   */
  groupBy<Key extends Comparable | [], Item>(
    items: List<Item>,
    keyOf: (item: Item) => Key,
  ): Dict<Key, Item[]>
  groupBy<Key extends Comparable | [], Item>(
    keyOf: (item: Item) => Key,
  ): (items: List<Item>) => Dict<Key, Item[]>

  /**
   * Like `groupBy`, but leaves out the items whose key is `undefined`.
   *
   * ```ts
   * Dict.filterGroupBy(['tree', '', 'top'], (word) => word.at(0))
   * //--> Dict.fromList([['t', ['tree', 'top']]])
   * ```
   */
  filterGroupBy<Key extends Comparable | [], Item>(
    items: List<Item>,
    keyOf: (item: Item) => Maybe<Key>,
  ): Dict<Key, Item[]>
  filterGroupBy<Key extends Comparable | [], Item>(
    keyOf: (item: Item) => Maybe<Key>,
  ): (items: List<Item>) => Dict<Key, Item[]>

  /**
   * Counts how often each item occurs.
   *
   * ```ts
   * Dict.frequencies(['Bo', 'Ann', 'Bo'])
   * //--> Dict.fromList([['Ann', 1], ['Bo', 2]])
   * ```
   */
  frequencies<Key extends Comparable>(items: List<Key>): Dict<Key, number>
}
