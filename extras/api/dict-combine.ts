import type { Dict } from '../dict.ts'
import type { Comparable, MergeSteps } from './types.ts'

export interface DictCombine {
  /**
   * The entries of both. Where both have a key, the value from `a` wins.
   *
   * ```ts
   * const a = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * const b = Dict.fromList([['Bo', 1], ['Cy', 3]])
   * Dict.union(a, b)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 5], ['Cy', 3]])
   * ```
   */
  union<Key extends Comparable, Value>(a: Dict<Key, Value>, b: Dict<Key, Value>): Dict<Key, Value>
  union<Key extends Comparable, Value>(
    b: Dict<Key, Value>,
  ): (a: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Like `union`, but where both have a key, `combine` decides its value.
   *
   * ```ts
   * const a = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * const b = Dict.fromList([['Bo', 1], ['Cy', 3]])
   * Dict.unionWith(a, b, (left, right) => left + right)
   * //--> Dict.fromList([['Ann', 2], ['Bo', 6], ['Cy', 3]])
   * ```
   */
  unionWith<Key extends Comparable, Value>(
    a: Dict<Key, Value>,
    b: Dict<Key, Value>,
    combine: (left: Value, right: Value, key: Key) => NoInfer<Value>,
  ): Dict<Key, Value>
  unionWith<Key extends Comparable, Value>(
    b: Dict<Key, Value>,
    combine: (left: Value, right: Value, key: Key) => NoInfer<Value>,
  ): (a: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * The entries of `a` whose key is also in `b`.
   *
   * ```ts
   * const a = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * const b = Dict.fromList([['Bo', 1], ['Cy', 3]])
   * Dict.intersect(a, b)
   * //--> Dict.fromList([['Bo', 5]])
   * ```
   */
  intersect<Key extends Comparable, Value>(
    a: Dict<Key, Value>,
    b: Dict<NoInfer<Key>, unknown>,
  ): Dict<Key, Value>
  intersect<Key extends Comparable, Value>(
    b: Dict<NoInfer<Key>, unknown>,
  ): (a: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * The entries of `a` whose key is not in `b`. In a pipe, `Dict.diff(b)` takes `b` away.
   *
   * ```ts
   * const a = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * const b = Dict.fromList([['Bo', 1], ['Cy', 3]])
   * Dict.diff(a, b)
   * //--> Dict.fromList([['Ann', 2]])
   * ```
   */
  diff<Key extends Comparable, Value>(
    a: Dict<Key, Value>,
    b: Dict<NoInfer<Key>, unknown>,
  ): Dict<Key, Value>
  diff<Key extends Comparable, Value>(
    b: Dict<NoInfer<Key>, unknown>,
  ): (a: Dict<Key, Value>) => Dict<Key, Value>

  /**
   * Folds over the keys of both, lowest first. Each key goes to one of three steps: `left` if only
   * `a` has it, `right` if only `b` has it, or else `both`.
   *
   * ```ts
   * const a = Dict.fromList([['Ann', 2], ['Bo', 5]])
   * const b = Dict.fromList([['Bo', 1], ['Cy', 3]])
   * Dict.merge(a, b, '', {
   *   left: (text, _count, name) => `${text}${name} left. `,
   *   both: (text, _before, _after, name) => `${text}${name} stayed. `,
   *   right: (text, _count, name) => `${text}${name} joined.`,
   * })
   * //--> 'Ann left. Bo stayed. Cy joined.'
   * ```
   */
  merge<Key extends Comparable, Left, Right, Accumulator>(
    a: Dict<Key, Left>,
    b: Dict<Key, Right>,
    initial: Accumulator,
    steps: MergeSteps<Key, Left, Right, Accumulator>,
  ): Accumulator
  merge<Key extends Comparable, Left, Right, Accumulator>(
    b: Dict<Key, Right>,
    initial: Accumulator,
    steps: MergeSteps<Key, Left, Right, Accumulator>,
  ): (a: Dict<Key, Left>) => Accumulator
}
