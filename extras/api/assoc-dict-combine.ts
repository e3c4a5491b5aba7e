import type { AssocDict } from '../assoc-dict.ts'
import type { MergeSteps } from './types.ts'

export interface AssocDictCombine {
  /**
   * The entries of `a`, then those that only `b` has. Where both have a key, the value from `a`
   * wins.
   *
   * ```ts
   * const a = AssocDict.fromList([[{ id: 2 }, 20], [{ id: 1 }, 10]])
   * const b = AssocDict.fromList([[{ id: 1 }, 5], [{ id: 3 }, 30]])
   * AssocDict.values(AssocDict.union(a, b))
   * //--> [20, 10, 30]
   * ```
   */
  union<Key, Value>(a: AssocDict<Key, Value>, b: AssocDict<Key, Value>): AssocDict<Key, Value>
  union<Key, Value>(b: AssocDict<Key, Value>): (a: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Like `union`, but where both have a key, `combine` decides its value.
   *
   * ```ts
   * const a = AssocDict.fromList([[{ id: 2 }, 20], [{ id: 1 }, 10]])
   * const b = AssocDict.fromList([[{ id: 1 }, 5], [{ id: 3 }, 30]])
   * AssocDict.values(AssocDict.unionWith(a, b, (left, right) => left + right))
   * //--> [20, 15, 30]
   * ```
   */
  unionWith<Key, Value>(
    a: AssocDict<Key, Value>,
    b: AssocDict<Key, Value>,
    combine: (left: Value, right: Value, key: Key) => NoInfer<Value>,
  ): AssocDict<Key, Value>
  unionWith<Key, Value>(
    b: AssocDict<Key, Value>,
    combine: (left: Value, right: Value, key: Key) => NoInfer<Value>,
  ): (a: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * The entries of `a` whose key is also in `b`.
   *
   * ```ts
   * const a = AssocDict.fromList([[{ id: 2 }, 20], [{ id: 1 }, 10]])
   * const b = AssocDict.fromList([[{ id: 1 }, 5], [{ id: 3 }, 30]])
   * AssocDict.intersect(a, b)
   * //--> AssocDict.fromList([[{ id: 1 }, 10]])
   * ```
   */
  intersect<Key, Value>(
    a: AssocDict<Key, Value>,
    b: AssocDict<NoInfer<Key>, unknown>,
  ): AssocDict<Key, Value>
  intersect<Key, Value>(
    b: AssocDict<NoInfer<Key>, unknown>,
  ): (a: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * The entries of `a` whose key is not in `b`. In a pipe, `AssocDict.diff(b)` takes `b` away.
   *
   * ```ts
   * const a = AssocDict.fromList([[{ id: 2 }, 20], [{ id: 1 }, 10]])
   * const b = AssocDict.fromList([[{ id: 1 }, 5], [{ id: 3 }, 30]])
   * AssocDict.diff(a, b)
   * //--> AssocDict.fromList([[{ id: 2 }, 20]])
   * ```
   */
  diff<Key, Value>(
    a: AssocDict<Key, Value>,
    b: AssocDict<NoInfer<Key>, unknown>,
  ): AssocDict<Key, Value>
  diff<Key, Value>(
    b: AssocDict<NoInfer<Key>, unknown>,
  ): (a: AssocDict<Key, Value>) => AssocDict<Key, Value>

  /**
   * Folds over the keys of `a`, then those that only `b` has. Each key goes to one of three steps:
   * `left` if only `a` has it, `right` if only `b` has it, or else `both`.
   *
   * ```ts
   * const a = AssocDict.fromList([[{ id: 2 }, 20], [{ id: 1 }, 10]])
   * const b = AssocDict.fromList([[{ id: 1 }, 5], [{ id: 3 }, 30]])
   * AssocDict.merge(a, b, '', {
   *   left: (text, _value, { id }) => `${text}-${id} `,
   *   both: (text, _left, _right, { id }) => `${text}=${id} `,
   *   right: (text, _value, { id }) => `${text}+${id}`,
   * })
   * //--> '-2 =1 +3'
   * ```
   */
  merge<Key, Left, Right, Accumulator>(
    a: AssocDict<Key, Left>,
    b: AssocDict<Key, Right>,
    initial: Accumulator,
    steps: MergeSteps<Key, Left, Right, Accumulator>,
  ): Accumulator
  merge<Key, Left, Right, Accumulator>(
    b: AssocDict<Key, Right>,
    initial: Accumulator,
    steps: MergeSteps<Key, Left, Right, Accumulator>,
  ): (a: AssocDict<Key, Left>) => Accumulator
}
