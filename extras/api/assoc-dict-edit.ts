import type { AssocDict } from '../assoc-dict.ts'
import type { Maybe } from '../maybe.ts'
import type { Defined, KeyList } from './types.ts'

export interface AssocDictEdit {
  /**
   * Stores a value under a key. A new key goes last, and a known one keeps its place.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.insert(board, { x: 1, y: 0 }, 'queen'))
   * //--> ['queen', 'king']
   * ```
   */
  insert<Key, Value>(
    dict: AssocDict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
  ): AssocDict<Key, Value>
  insert<Key, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Takes a key out. A key that is not there changes nothing.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.remove(board, { x: 1, y: 0 }))
   * //--> ['king']
   * ```
   */
  remove<Key, Value>(dict: AssocDict<Key, Value>, key: NoInfer<Key>): AssocDict<Key, Value>
  remove<Key, Value>(key: NoInfer<Key>): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Inserts, changes or removes in one step. `change` is given the value, or `undefined` if the
   * key is absent. It returns the new value, or `undefined` to remove the key.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.update(board, { x: 2, y: 0 }, (piece) => piece ?? 'pawn'))
   * //--> ['rook', 'king', 'pawn']
   * ```
   */
  update<Key, Value>(
    dict: AssocDict<Key, Value>,
    key: NoInfer<Key>,
    change: (value: Maybe<Value>) => Maybe<NoInfer<Value>>,
  ): AssocDict<Key, Value>
  update<Key, Value>(
    key: NoInfer<Key>,
    change: (value: Maybe<Value>) => Maybe<NoInfer<Value>>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Changes the value under a key. A key that is not there changes nothing.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.updateIfExists(board, { x: 0, y: 0 }, (piece) => piece.toUpperCase()))
   * //--> ['rook', 'KING']
   * ```
   */
  updateIfExists<Key, Value>(
    dict: AssocDict<Key, Value>,
    key: NoInfer<Key>,
    change: (value: Value) => NoInfer<Value>,
  ): AssocDict<Key, Value>
  updateIfExists<Key, Value>(
    key: NoInfer<Key>,
    change: (value: Value) => NoInfer<Value>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Changes the value under a key. If the key is absent, stores `value` as it is.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.upsert(board, { x: 1, y: 0 }, 'pawn', (piece) => `${piece}!`))
   * //--> ['rook!', 'king']
   * ```
   */
  upsert<Key, Value>(
    dict: AssocDict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    change: (value: Value) => NoInfer<Value>,
  ): AssocDict<Key, Value>
  upsert<Key, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    change: (value: Value) => NoInfer<Value>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Like `insert`, but if the key is taken, stores `combine(old, added)`.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.insertDedupe(board, { x: 1, y: 0 }, 'pawn', (old) => old))
   * //--> ['rook', 'king']
   * ```
   */
  insertDedupe<Key, Value>(
    dict: AssocDict<Key, Value>,
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): AssocDict<Key, Value>
  insertDedupe<Key, Value>(
    key: NoInfer<Key>,
    value: NoInfer<Value> & Defined,
    combine: (old: Value, added: Value) => NoInfer<Value>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Takes out each of the given keys.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.removeMany(board, [{ x: 0, y: 0 }, { x: 7, y: 7 }]))
   * //--> ['rook']
   * ```
   */
  removeMany<Key, Value>(
    dict: AssocDict<Key, Value>,
    keys: KeyList<NoInfer<Key>>,
  ): AssocDict<Key, Value>
  removeMany<Key, Value>(
    keys: KeyList<NoInfer<Key>>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Takes out every key but the given ones.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(AssocDict.keepOnly(board, [{ x: 0, y: 0 }, { x: 7, y: 7 }]))
   * //--> ['king']
   * ```
   */
  keepOnly<Key, Value>(
    dict: AssocDict<Key, Value>,
    keys: KeyList<NoInfer<Key>>,
  ): AssocDict<Key, Value>
  keepOnly<Key, Value>(
    keys: KeyList<NoInfer<Key>>,
  ): (dict: AssocDict<Key, Value>) => AssocDict<Key, Value>
}
