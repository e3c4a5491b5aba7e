import type { Dict } from '../dict.ts'
import type { Maybe } from '../maybe.ts'
import type { SortedSet } from '../sorted-set.ts'
import type { Comparable, Defined } from './types.ts'

export interface DictTransform {
  /**
   * Changes every value. The keys stay as they are.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.map(goals, (count) => count * 10)
   * //--> Dict.fromList([['Ann', 20], ['Bo', 50]])
   * ```
   */
  map<Key extends Comparable, Value, Result extends Defined>(
    dict: Dict<Key, Value>,
    change: (value: Value, key: Key) => Result,
  ): Dict<Key, Result>
  map<Key extends Comparable, Value, Result extends Defined>(
    change: (value: Value, key: Key) => Result,
  ): (dict: Dict<Key, Value>) => Dict<Key, Result>

  /**
   * Keeps the entries that pass the test. A type guard narrows the type of the values.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.filter(goals, (count) => count > 2)
   * //--> Dict.fromList([['Bo', 5]])
   * ```
   */
  filter<Key extends Comparable, Value, Kept extends Value>(
    dict: Dict<Key, Value>,
    keep: (value: Value, key: Key) => value is Kept,
  ): Dict<Key, Kept>
  filter<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    keep: (value: Value, key: Key) => boolean,
  ): Dict<Key, Value>
  filter<Key extends Comparable, Value, Kept extends Value>(
    keep: (value: Value, key: Key) => value is Kept,
  ): (dict: Dict<Key, Value>) => Dict<Key, Kept>
  filter<Key extends Comparable, Value>(
    keep: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Takes out the entries that pass the test: the opposite of `filter`.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.removeWhen(goals, (count) => count > 2)
   * //--> Dict.fromList([['Ann', 2]])
   * ```
   */
  removeWhen<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    drop: (value: Value, key: Key) => boolean,
  ): Dict<Key, Value>
  removeWhen<Key extends Comparable, Value>(
    drop: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Changes every value, and takes out the entries for which `change` gives `undefined`.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.filterMap(goals, (count) => (count > 2 ? `${count} goals` : undefined))
   * //--> Dict.fromList([['Bo', '5 goals']])
   * ```
   */
  filterMap<Key extends Comparable, Value, Result>(
    dict: Dict<Key, Value>,
    change: (value: Value, key: Key) => Maybe<Result>,
  ): Dict<Key, Result>
  filterMap<Key extends Comparable, Value, Result>(
    change: (value: Value, key: Key) => Maybe<Result>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Result>

  /**
   * Splits a dictionary in two: the entries that pass the test, and the rest.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.partition(goals, (count) => count > 2)
   * //--> [Dict.fromList([['Bo', 5]]), Dict.fromList([['Ann', 2]])]
   * ```
   */
  partition<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    keep: (value: Value, key: Key) => boolean,
  ): [kept: Dict<Key, Value>, rest: Dict<Key, Value>]
  partition<Key extends Comparable, Value>(
    keep: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => [kept: Dict<Key, Value>, rest: Dict<Key, Value>]

  /**
   * Changes every key. This callback takes the key first. If two keys become one, the entry that
   * comes later in `dict` wins.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.mapKeys(goals, (name) => name.length)
   * //--> Dict.fromList([[2, 5], [3, 2]])
   * ```
   */
  mapKeys<Key extends Comparable, Value, NewKey extends Comparable | []>(
    dict: Dict<Key, Value>,
    change: (key: Key, value: Value) => NewKey,
  ): Dict<NewKey, Value>
  mapKeys<Key extends Comparable, Value, NewKey extends Comparable | []>(
    change: (key: Key, value: Value) => NewKey,
  ): (dict: Dict<Key, Value>) => Dict<NewKey, Value>

  /**
   * Swaps keys and values. If two keys share a value, the one that comes later in `dict` wins.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.invert(goals)
   * //--> Dict.fromList([[2, 'Ann'], [5, 'Bo']])
   * ```
   */
  invert<Key extends Comparable, Value extends Comparable>(dict: Dict<Key, Value>): Dict<Value, Key>

  /**
   * Maps each value to the set of all the keys that hold it.
   *
   * ```ts
   * Dict.invertAll(Dict.fromList([['Ann', 2], ['Bo', 2]]))
   * //--> Dict.singleton(2, SortedSet.fromList(['Ann', 'Bo']))
   * ```
   */
  invertAll<Key extends Comparable, Value extends Comparable>(
    dict: Dict<Key, Value>,
  ): Dict<Value, SortedSet<Key>>
}
