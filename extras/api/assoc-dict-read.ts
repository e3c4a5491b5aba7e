import type { AssocDict } from '../assoc-dict.ts'
import type { Maybe } from '../maybe.ts'

export interface AssocDictRead {
  /**
   * The value under a key, or `undefined` if there is none.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.get(board, { y: 0, x: 1 })
   * //--> 'rook'
   * ```
   */
  get<Key, Value>(dict: AssocDict<Key, Value>, key: NoInfer<Key>): Maybe<Value>
  get<Key, Value>(key: NoInfer<Key>): (dict: AssocDict<Key, Value>) => Maybe<Value>

  /**
   * Whether the key is in the dictionary.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.member(board, { x: 0, y: 0 })
   * //--> true
   * ```
   */
  member<Key, Value>(dict: AssocDict<Key, Value>, key: NoInfer<Key>): boolean
  member<Key, Value>(key: NoInfer<Key>): (dict: AssocDict<Key, Value>) => boolean

  /**
   * The number of entries.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.size(board)
   * //--> 2
   * ```
   */
  size<Key, Value>(dict: AssocDict<Key, Value>): number

  /**
   * Whether there are no entries.
   *
   * ```ts
   * AssocDict.isEmpty(AssocDict.empty())
   * //--> true
   * ```
   */
  isEmpty<Key, Value>(dict: AssocDict<Key, Value>): boolean

  /**
   * Whether both hold the same keys and values, in any order. Records, arrays, Dates and
   * collections are compared by content.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.equals(board, AssocDict.fromList(Arr.reverse(AssocDict.toList(board))))
   * //--> true
   * ```
   */
  equals<Key, Value>(a: AssocDict<Key, Value>, b: AssocDict<Key, Value>): boolean
  equals<Key, Value>(b: AssocDict<Key, Value>): (a: AssocDict<Key, Value>) => boolean

  /**
   * The `[key, value]` pairs, in the order their keys were first inserted.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.toList(board)
   * //--> [[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']]
   * ```
   */
  toList<Key, Value>(dict: AssocDict<Key, Value>): [Key, Value][]

  /**
   * The keys, in the order they were first inserted.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.keys(board)
   * //--> [{ x: 1, y: 0 }, { x: 0, y: 0 }]
   * ```
   */
  keys<Key, Value>(dict: AssocDict<Key, Value>): Key[]

  /**
   * The values, in the order their keys were first inserted.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.values(board)
   * //--> ['rook', 'king']
   * ```
   */
  values<Key, Value>(dict: AssocDict<Key, Value>): Value[]

  /**
   * The newest `[key, value]` that passes the test, or `undefined`. Like an association list, it
   * searches from the key that was added last.
   *
   * ```ts
   * AssocDict.find(AssocDict.fromList([[9, 'Jill'], [7, 'Jill']]), (name) => name === 'Jill')
   * //--> [7, 'Jill']
   * ```
   */
  find<Key, Value>(
    dict: AssocDict<Key, Value>,
    test: (value: Value, key: Key) => boolean,
  ): Maybe<[Key, Value]>
  find<Key, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => Maybe<[Key, Value]>

  /**
   * Whether at least one entry passes the test.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.any(board, (piece) => piece === 'queen')
   * //--> false
   * ```
   */
  any<Key, Value>(dict: AssocDict<Key, Value>, test: (value: Value, key: Key) => boolean): boolean
  any<Key, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => boolean

  /**
   * Whether every entry passes the test. True of an empty dictionary.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.all(board, (_piece, square) => square.y === 0)
   * //--> true
   * ```
   */
  all<Key, Value>(dict: AssocDict<Key, Value>, test: (value: Value, key: Key) => boolean): boolean
  all<Key, Value>(
    test: (value: Value, key: Key) => boolean,
  ): (dict: AssocDict<Key, Value>) => boolean

  /**
   * Boils the entries down to one result, from the oldest key to the newest.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.foldl(board, '', (text, piece) => text + piece[0])
   * //--> 'rk'
   * ```
   */
  foldl<Key, Value, Accumulator>(
    dict: AssocDict<Key, Value>,
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): Accumulator
  foldl<Key, Value, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): (dict: AssocDict<Key, Value>) => Accumulator

  /**
   * Like `foldl`, from the newest key to the oldest.
   *
   * ```ts
   * const board = AssocDict.fromList([[{ x: 1, y: 0 }, 'rook'], [{ x: 0, y: 0 }, 'king']])
   * AssocDict.foldr(board, '', (text, piece) => text + piece[0])
   * //--> 'kr'
   * ```
   */
  foldr<Key, Value, Accumulator>(
    dict: AssocDict<Key, Value>,
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): Accumulator
  foldr<Key, Value, Accumulator>(
    initial: Accumulator,
    step: (accumulator: Accumulator, value: Value, key: Key) => Accumulator,
  ): (dict: AssocDict<Key, Value>) => Accumulator
}
