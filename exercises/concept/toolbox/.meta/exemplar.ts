import { Arr, type Maybe } from 'katafold/extras'

/** Task 1: the pair with its first half changed. */
export function mapFirst<First, Second, Result>(
  pair: readonly [First, Second],
  change: (first: First) => Result,
): [Result, Second] {
  const [first, second] = pair
  return [change(first), second]
}

/** Task 2: the items that pass the test, and the others. */
export function partition<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean,
): [Item[], Item[]] {
  return [Arr.filter(items, test), Arr.removeWhen(items, test)]
}

/** Task 3: the items at each position combined, as far as the shorter array goes. */
export function zipWith<Left, Right, Result>(
  lefts: readonly Left[],
  rights: readonly Right[],
  combine: (left: Left, right: Right) => Result,
): Result[] {
  return Arr.zip(lefts, rights).map(([left, right]) => combine(left, right))
}

/** Task 4: the first result of `attempt` that is not `undefined`. */
export function findMap<Item, Result>(
  items: readonly Item[],
  attempt: (item: Item) => Maybe<Result>,
): Maybe<Result> {
  for (const item of items) {
    const result = attempt(item)
    if (result !== undefined) return result
  }
  return undefined
}

/** Task 5: a function that runs `first` and then `second`. */
export function chain<Input, Middle, Output>(
  first: (input: Input) => Middle,
  second: (middle: Middle) => Output,
): (input: Input) => Output {
  return (input) => second(first(input))
}
