import type { AssocDict } from '../assoc-dict.ts'
import type { AssocSet } from '../assoc-set.ts'
import type { Maybe } from '../maybe.ts'
import type { Defined } from './types.ts'

export interface AssocDictTransform {
  /**
   * Changes every value. The keys stay as they are.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.map(board, (piece, square) => `${piece} at ${square.x}`))
   * //--> ['rook at 1', 'king at 0']
   * ```
   */
  map<Key, Value, Result extends Defined>(
    dict: AssocDict<Key, Value>,
    change: (value: Value, key: Key) => Result,
  ): AssocDict<Key, Result>
  map<Key, Value, Result extends Defined>(
    change: (value: Value, key: Key) => Result,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Result>

  /**
   * Keeps the entries that pass the test. A type guard narrows the type of the values.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.filter(board, (_piece, square) => square.x > 0))
   * //--> ['rook']
   * ```
   */
  filter<Key, Value, Kept extends Value>(
    dict: AssocDict<Key, Value>,
    keep: (value: Value, key: Key) => value is Kept,
  ): AssocDict<Key, Kept>
  filter<Key, Value>(
    dict: AssocDict<Key, Value>,
    keep: (value: Value, key: Key) => boolean,
  ): AssocDict<Key, Value>
  filter<Key, Value, Kept extends Value>(
    keep: (value: Value, key: Key) => value is Kept,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Kept>
  filter<Key, Value>(
    keep: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Takes out the entries that pass the test: the opposite of `filter`.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.removeWhen(board, (piece) => piece === 'rook'))
   * //--> ['king']
   * ```
   */
  removeWhen<Key, Value>(
    dict: AssocDict<Key, Value>,
    drop: (value: Value, key: Key) => boolean,
  ): AssocDict<Key, Value>
  removeWhen<Key, Value>(
    drop: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Changes every value, and takes out the entries for which `change` gives `undefined`.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.filterMap(board, (piece) => (piece === 'rook' ? 5 : undefined))
   * //--> AssocDict.fromList([[{ x: 1, y: 0 }, 5]])
   * ```
   */
  filterMap<Key, Value, Result>(
    dict: AssocDict<Key, Value>,
    change: (value: Value, key: Key) => Maybe<Result>,
  ): AssocDict<Key, Result>
  filterMap<Key, Value, Result>(
    change: (value: Value, key: Key) => Maybe<Result>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Result>

  /**
   * Splits a dictionary in two: the entries that pass the test, and the rest.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.partition(board, (piece) => piece === 'king').map(AssocDict.values)
   * //--> [['king'], ['rook']]
   * ```
   */
  partition<Key, Value>(
    dict: AssocDict<Key, Value>,
    keep: (value: Value, key: Key) => boolean,
  ): [kept: AssocDict<Key, Value>, rest: AssocDict<Key, Value>]
  partition<Key, Value>(
    keep: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => [kept: AssocDict<Key, Value>, rest: AssocDict<Key, Value>]

  /**
   * Changes every key. This callback takes the key first. If two keys become one, the entry that
   * comes later in `dict` wins.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.mapKeys(board, (square) => ({ row: square.y }))
   * //--> AssocDict.fromList([[{ row: 0 }, 'king']])
   * ```
   */
  mapKeys<Key, Value, NewKey>(
    dict: AssocDict<Key, Value>,
    change: (key: Key, value: Value) => NewKey,
  ): AssocDict<NewKey, Value>
  mapKeys<Key, Value, NewKey>(
    change: (key: Key, value: Value) => NewKey,
  ): (dict: AssocDict<Key, Value>) => AssocDict<NewKey, Value>

  /**
   * Swaps keys and values. If two keys share a value, the one that comes later in `dict` wins.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.get(AssocDict.invert(board), 'king')
   * //--> { x: 0, y: 0 }
   * ```
   */
  invert<Key extends Defined, Value>(dict: AssocDict<Key, Value>): AssocDict<Value, Key>

  /**
   * Maps each value to the set of all the keys that hold it.
   *
   * ```ts
   * AssocDict.invertAll(AssocDict.fromList([[{ id: 2 }, true], [{ id: 1 }, true]]))
   * //--> AssocDict.singleton(true, AssocSet.fromList([{ id: 2 }, { id: 1 }]))
   * ```
   */
  invertAll<Key, Value>(dict: AssocDict<Key, Value>): AssocDict<Value, AssocSet<Key>>
}
