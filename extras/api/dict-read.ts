import type { Dict } from '../dict.ts'
import type { Maybe } from '../maybe.ts'
import type { Comparable } from './types.ts'

export interface DictRead {
  /**
   * The value under a key, or `undefined` if there is none.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.get(goals, 'Bo')
   * //--> 5
   * Dict.get(goals, 'Cy')
   * //--> undefined
   * ```
   */
  get<Key extends Comparable, Value>(dict: Dict<Key, Value>, key: NoInfer<Key>): Maybe<Value>
  get<Key extends Comparable, Value>(key: NoInfer<Key>): (dict: Dict<Key, Value>) => Maybe<Value>

  /**
   * Whether the key is in the dictionary.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.member(goals, 'Cy')
   * //--> false
   * ```
   */
  member<Key extends Comparable, Value>(dict: Dict<Key, Value>, key: NoInfer<Key>): boolean
  member<Key extends Comparable, Value>(key: NoInfer<Key>): (dict: Dict<Key, Value>) => boolean

  /**
   * The number of entries.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.size(goals)
   * //--> 2
   * ```
   */
  size<Key extends Comparable, Value>(dict: Dict<Key, Value>): number

  /**
   * Whether there are no entries.
   *
   * ```ts
   * Dict.isEmpty(Dict.empty())
   * //--> true
   * ```
   */
  isEmpty<Key extends Comparable, Value>(dict: Dict<Key, Value>): boolean

  /**
   * Whether both hold the same keys and values. Records, arrays, Dates and collections are
   * compared by content.
   *
   * ```ts
   * Dict.equals(Dict.singleton('Ann', [1, 2]), Dict.singleton('Ann', [1, 2]))
   * //--> true
   * ```
   */
  equals<Key extends Comparable, Value>(a: Dict<Key, Value>, b: Dict<Key, Value>): boolean
  equals<Key extends Comparable, Value>(b: Dict<Key, Value>): (a: Dict<Key, Value>) => boolean

  /**
   * The `[key, value]` pairs, in key order.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.toList(goals)
   * //--> [['Ann', 2], ['Bo', 5]]
   * ```
   */
  toList<Key extends Comparable, Value>(dict: Dict<Key, Value>): [Key, Value][]

  /**
   * The keys, lowest first.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.keys(goals)
   * //--> ['Ann', 'Bo']
   * ```
   */
  keys<Key extends Comparable, Value>(dict: Dict<Key, Value>): Key[]

  /**
   * The values, in key order.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.values(goals)
   * //--> [2, 5]
   * ```
   */
  values<Key extends Comparable, Value>(dict: Dict<Key, Value>): Value[]

  /**
   * The `[key, value]` with the lowest key that passes the test, or `undefined`.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.find(goals, (count) => count > 1)
   * //--> ['Ann', 2]
   * ```
   */
  find<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    test: (value: Value, key: Key) => boolean,
  ): Maybe<[Key, Value]>
  find<Key extends Comparable, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => Maybe<[Key, Value]>

  /**
   * Whether at least one entry passes the test.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.any(goals, (count) => count > 4)
   * //--> true
   * ```
   */
  any<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    test: (value: Value, key: Key) => boolean,
  ): boolean
  any<Key extends Comparable, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => boolean

  /**
   * Whether every entry passes the test. True of an empty dictionary.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.all(goals, (count) => count > 4)
   * //--> false
   * ```
   */
  all<Key extends Comparable, Value>(
    dict: Dict<Key, Value>,
    test: (value: Value, key: Key) => boolean,
  ): boolean
  all<Key extends Comparable, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: Dict<Key, Value>) => boolean

  /**
   * Boils the entries down to one result, from the lowest key to the highest.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.foldl(goals, 0, (total, count) => total + count)
   * //--> 7
   * ```
   */
  foldl<Key extends Comparable, Value, Accumulator>(
    dict: Dict<Key, Value>,
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): Accumulator
  foldl<Key extends Comparable, Value, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): (dict: Dict<Key, Value>) => Accumulator

  /**
   * Like `foldl`, from the highest key to the lowest.
   *
   * ```ts
   * const goals = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * Dict.foldr(goals, '', (text, count, name) => text + name + count)
   * //--> 'Bo5Ann2'
   * ```
   */
  foldr<Key extends Comparable, Value, Accumulator>(
    dict: Dict<Key, Value>,
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): Accumulator
  foldr<Key extends Comparable, Value, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): (dict: Dict<Key, Value>) => Accumulator
}
