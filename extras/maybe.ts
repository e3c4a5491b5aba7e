import { checkFunction } from './core/arguments.ts'
import { group } from './core/group.ts'

/** A value that may be missing. Only `undefined` is missing: `0`, `''`, `false` and `null` are values. */
export type Maybe<Value> = Value | undefined

export interface MaybeFunctions {
  /**
   * The value, or `fallback` if it is missing. Unlike `??`, it keeps `null`.
   *
   * ```ts
   * Maybe.withDefault(Dict.get(Dict.singleton('Ann', 2), 'Bo'), 0)
   * //--> 0
   * ```
   */
  withDefault<Value, Fallback>(
    maybe: Maybe<Value>,
    fallback: Fallback,
  ): Value | Exclude<Fallback, Value>
  withDefault<Fallback>(
    fallback: Fallback,
  ): <Value>(maybe: Maybe<Value>) => Value | Exclude<Fallback, Value>

  /**
   * Changes the value if there is one. A missing value stays missing.
   *
   * ```ts
   * Maybe.map(Arr.last(['tree', 'apple']), (word) => word.length)
   * //--> 5
   * ```
   */
  map<Value, Result>(maybe: Maybe<Value>, change: (value: Value) => Result): Maybe<Result>
  map<Value, Result>(change: (value: Value) => Result): (maybe: Maybe<Value>) => Maybe<Result>

  /**
   * Goes on to a step that may itself find nothing.
   *
   * ```ts
   * const goals = Dict.singleton('Ann', 2)
   * Maybe.andThen(Arr.last(['Ann', 'Bo']), (name) => Dict.get(goals, name))
   * //--> undefined
   * ```
   */
  andThen<Value, Result>(maybe: Maybe<Value>, next: (value: Value) => Maybe<Result>): Maybe<Result>
  andThen<Value, Result>(
    next: (value: Value) => Maybe<Result>,
  ): (maybe: Maybe<Value>) => Maybe<Result>

  /**
   * Combines two values if both are there.
   *
   * ```ts
   * Maybe.map2(Arr.last([1, 2]), Arr.last([10, 20]), (a, b) => a + b)
   * //--> 22
   * ```
   */
  map2<A, B, Result>(a: Maybe<A>, b: Maybe<B>, combine: (a: A, b: B) => Result): Maybe<Result>
  map2<A, B, Result>(b: Maybe<B>, combine: (a: A, b: B) => Result): (a: Maybe<A>) => Maybe<Result>
}

function map(maybe: unknown, change: (value: unknown) => unknown): unknown {
  checkFunction(change)
  return maybe === undefined ? undefined : change(maybe)
}

/** Functions for values that may be missing. `??` and `?.` work on them too. */
export const Maybe: MaybeFunctions = /* @__PURE__ */ group<MaybeFunctions>('Maybe', {
  withDefault: (maybe: unknown, fallback: unknown) => (maybe === undefined ? fallback : maybe),
  map,
  // A Maybe has no wrapper to flatten, so this differs from `map` only in what it tells a reader.
  andThen: map,
  map2(a: unknown, b: unknown, combine: (a: unknown, b: unknown) => unknown) {
    checkFunction(combine)
    return a === undefined || b === undefined ? undefined : combine(a, b)
  },
})
