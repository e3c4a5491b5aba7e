import type { AssocDict } from '../assoc-dict.ts'
import type { Maybe } from '../maybe.ts'
import type { Defined, List } from './types.ts'

export interface AssocDictBuild {
  /**
   * A dictionary with no entries. Give it type arguments where TypeScript cannot tell what it will
   * hold, as at the start of a fold.
   *
   * ```ts
   * AssocDict.size(AssocDict.empty<{ x: number; y: number }, string>())
   * //--> 0
   * ```
   */
  empty<Key = any, Value = any>(): AssocDict<Key, Value> // oxlint-disable-line no-explicit-any

  /**
   * A dictionary with one entry.
   *
   * ```ts
   * AssocDict.singleton({ x: 0, y: 0 }, 'king')
   * //--> AssocDict.fromList([[{ x: 0, y: 0 }, 'king']])
   * ```
   */
  singleton<Key, Value>(key: Key, value: Value & Defined): AssocDict<Key, Value>

  /**
   * Builds a dictionary from `[key, value]` pairs. A key that comes twice keeps its first place
   * and takes its last value.
   *
   * ```ts
   * AssocDict.toList(AssocDict.fromList([[true, 1], [false, 2], [true, 5]]))
   * //--> [[true, 5], [false, 2]]
   * ```
   */
  fromList<Key, Value extends Defined>(pairs: List<readonly [Key, Value]>): AssocDict<Key, Value>

  /**
   * Stores each item under the key that `keyOf` gives it. If two items share a key, the later one
   * wins.
   *
   * ```ts
   * AssocDict.fromListBy([1, 2, 3], (n) => ({ odd: n % 2 === 1 }))
   * //--> AssocDict.fromList([[{ odd: true }, 3], [{ odd: false }, 2]])
   * ```
   */
  fromListBy<Key, Item extends Defined>(
    items: List<Item>,
    keyOf: (item: Item) => Key,
  ): AssocDict<Key, Item>
  fromListBy<Key, Item extends Defined>(
    keyOf: (item: Item) => Key,
  ): (items: List<Item>) => AssocDict<Key, Item>

  /**
   * Like `fromList`, but when a key comes again, `combine(old, added)` decides its value.
   *
   * ```ts
   * AssocDict.fromListDedupe([[{ id: 1 }, 2], [{ id: 1 }, 5]], (old, added) => old + added)
   * //--> AssocDict.fromList([[{ id: 1 }, 7]])
   * ```
   */
  fromListDedupe<Key, Value extends Defined>(
    pairs: List<readonly [Key, Value]>,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): AssocDict<Key, Value>
  fromListDedupe<Key, Value extends Defined>(
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): (pairs: List<readonly [Key, Value]>) => AssocDict<Key, Value>

  /**
   * Like `fromListBy`, but when two items share a key, `combine(old, added)` decides what is
   * stored.
   *
   * ```ts
   * AssocDict.fromListDedupeBy([1, 2, 3], (n) => n > 1, (old, added) => old + added)
   * //--> AssocDict.fromList([[false, 1], [true, 5]])
   * ```
   */
  fromListDedupeBy<Key, Item extends Defined>(
    items: List<Item>,
    keyOf: (item: Item) => Key,
    combine: (old: Item, added: Item) => NoInfer<Item>,
  ): AssocDict<Key, Item>
  fromListDedupeBy<Key, Item extends Defined>(
    keyOf: (item: Item) => Key,
    combine: (old: Item, added: Item) => NoInfer<Item>,
  ): (items: List<Item>) => AssocDict<Key, Item>

  /**
   * Gathers the items that share a key. Each group keeps the order of the input.
   *
   * ```ts
   * AssocDict.groupBy(['tree', 'apple', 'leaf'], (word) => ({ long: word.length > 4 }))
   * //--> AssocDict.fromList([[{ long: false }, ['tree', 'leaf']], [{ long: true }, ['apple']]])
   * ```
   */
  groupBy<Key, Item>(items: List<Item>, keyOf: (item: Item) => Key): AssocDict<Key, Item[]>
  groupBy<Key, Item>(keyOf: (item: Item) => Key): (items: List<Item>) => AssocDict<Key, Item[]>

  /**
   * Like `groupBy`, but leaves out the items whose key is `undefined`.
   *
   * ```ts
   * AssocDict.filterGroupBy([3, 0, -1, 4], (n) => (n === 0 ? undefined : n > 0))
   * //--> AssocDict.fromList([[true, [3, 4]], [false, [-1]]])
   * ```
   */
  filterGroupBy<Key, Item>(
    items: List<Item>,
    keyOf: (item: Item) => Maybe<Key>,
  ): AssocDict<Key, Item[]>
  filterGroupBy<Key, Item>(
    keyOf: (item: Item) => Maybe<Key>,
  ): (items: List<Item>) => AssocDict<Key, Item[]>

  /**
   * Counts how often each item occurs.
   *
   * ```ts
   * AssocDict.frequencies([{ x: 1, y: 2 }, { y: 2, x: 1 }])
   * //--> AssocDict.fromList([[{ x: 1, y: 2 }, 2]])
   * ```
   */
  frequencies<Key>(items: List<Key>): AssocDict<Key, number>
}
