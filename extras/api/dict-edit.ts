import type { Dict } from '../dict.ts'
import type { Maybe } from '../maybe.ts'
import type { Comparable, Defined, KeyList } from './types.ts'

export interface DictEdit {
  /**
   * Stores a value under a key, in place of any that was there.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.insert(goals, 'Cy', 1)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 5], ['Cy', 1]])
   * ```
   */
  insert<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
  ): Dict<Key, Value>
  insert<Key extends Comparable, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Takes a key out. A key that is not there changes nothing.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.remove(goals, 'Ann')
   * //--> Dict.fromList([['Bo', 5]])
   * ```
   */
  remove<Key extends Comparable, Value>(dict: Dict<Key, Value>, key: NoInfer<Key>): Dict<Key, Value>
  remove<Key extends Comparable, Value>(
    key: NoInfer<Key>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Inserts, changes or removes in one step. `change` is given the value, or `undefined` if the
   * key is absent. It returns the new value, or `undefined` to remove the key.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.update(goals, 'Cy', (count) => (count ?? 0) + 1)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 5], ['Cy', 1]])
   * Dict.update(goals, 'Ann', () => undefined)
   * //--> Dict.fromList([['Bo', 5]])
   * ```
   */
  update<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    key: NoInfer<Key>,
    change: (value: Maybe<Value>) => Maybe<NoInfer<Value>>,
  ): Dict<Key, Value>
  update<Key extends Comparable, Value>(
    key: NoInfer<Key>,
    change: (value: Maybe<Value>) => Maybe<NoInfer<Value>>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Changes the value under a key. A key that is not there changes nothing.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.updateIfExists(goals, 'Bo', (count) => count + 1)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 6]])
   * ```
   */
  updateIfExists<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    key: NoInfer<Key>,
    change: (value: Value) => NoInfer<Value>,
  ): Dict<Key, Value>
  updateIfExists<Key extends Comparable, Value>(
    key: NoInfer<Key>,
    change: (value: Value) => NoInfer<Value>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Changes the value under a key. If the key is absent, stores `value` as it is.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.upsert(goals, 'Cy', 1, (count) => count + 1)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 5], ['Cy', 1]])
   * ```
   */
  upsert<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    change: (value: Value) => NoInfer<Value>,
  ): Dict<Key, Value>
  upsert<Key extends Comparable, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    change: (value: Value) => NoInfer<Value>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Like `insert`, but if the key is taken, stores `combine(old, added)`.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.insertDedupe(goals, 'Bo', 3, (old, added) => old + added)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 8]])
   * ```
   */
  insertDedupe<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): Dict<Key, Value>
  insertDedupe<Key extends Comparable, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Takes out each of the given keys.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.removeMany(goals, ['Ann', 'Cy'])
   * //--> Dict.fromList([['Bo', 5]])
   * ```
   */
  removeMany<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    keys: KeyList<NoInfer<Key>>,
  ): Dict<Key, Value>
  removeMany<Key extends Comparable, Value>(
    keys: KeyList<NoInfer<Key>>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Takes out every key but the given ones.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.keepOnly(goals, ['Ann', 'Cy'])
   * //--> Dict.fromList([['Ann', 2]])
   * ```
   */
  keepOnly<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    keys: KeyList<NoInfer<Key>>,
  ): Dict<Key, Value>
  keepOnly<Key extends Comparable, Value>(
    keys: KeyList<NoInfer<Key>>,
  ): (dict: Dict<Key, Value>) => Dict<Key, Value>
}
