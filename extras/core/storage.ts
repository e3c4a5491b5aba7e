export type Visit<Result = unknown> = (value: unknown, key: unknown) => Result
export type Combine = (left: unknown, right: unknown, key: unknown) => unknown

/**
 * One way to hold entries. Every dictionary and set function is written in terms of these few.
 * A `State` is never changed once made, and never holds `undefined` as a value.
 */
export interface Storage<State = unknown> {
  empty: State
  size(state: State): number
  get(state: State, key: unknown): unknown
  insert(state: State, key: unknown, value: unknown): State
  remove(state: State, key: unknown): State
  /** Keeps the keys for which `change` gives a value. */
  filterMap(state: State, change: Visit): State
  union(left: State, right: State, combine: Combine): State
  /** Builds in one pass. `valueOf` is given what the item's key holds so far, if anything. */
  collect<Item>(
    items: readonly Item[],
    keyOf: (item: Item) => unknown,
    valueOf: (item: Item, soFar: unknown) => unknown,
  ): State
  /** Visits the entries in order until `visit` returns true, and says whether it did. */
  some(state: State, visit: Visit<boolean | void>): boolean
  iterate(state: State, keysOnly: boolean): Iterator<unknown>
}

/** Lists what `pick` makes of each entry. */
export function listOf<Result>(storage: Storage, state: unknown, pick: Visit<Result>): Result[] {
  const list = Array<Result>(storage.size(state))
  let index = 0
  storage.some(state, (value, key) => void (list[index++] = pick(value, key)))
  return list
}
