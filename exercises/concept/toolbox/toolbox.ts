import { Arr, Maybe, todo } from 'katafold/extras'

/** Task 1: the pair with its first half changed. */
export function mapFirst<First, Second, Result>(
  pair: readonly [First, Second],
  change: (first: First) => Result,
): [Result, Second] {
  return todo()
}

/** Task 2: the items that pass the test, and the others. */
export function partition<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean,
): [Item[], Item[]] {
  return todo()
}

/** Task 3: the items at each position combined, as far as the shorter array goes. */
export function zipWith<Left, Right, Result>(
  lefts: readonly Left[],
  rights: readonly Right[],
  combine: (left: Left, right: Right) => Result,
): Result[] {
  return todo()
}

/** Task 4: the first result of `attempt` that is not `undefined`. */
export function findMap<Item, Result>(
  items: readonly Item[],
  attempt: (item: Item) => Maybe<Result>,
): Maybe<Result> {
  return todo()
}

/** Task 5: a function that runs `first` and then `second`. */
export function chain<Input, Middle, Output>(
  first: (input: Input) => Middle,
  second: (middle: Middle) => Output,
): (input: Input) => Output {
  return todo()
}
