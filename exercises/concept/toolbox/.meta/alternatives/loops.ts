export function mapFirst<A, B, C>(pair: readonly [A, B], change: (first: A) => C): [C, B] {
  return [change(pair[0]), pair[1]]
}

export function partition<T>(items: readonly T[], test: (item: T) => boolean): [T[], T[]] {
  const passed: T[] = []
  const failed: T[] = []
  for (const item of items) {
    if (test(item)) passed.push(item)
    else failed.push(item)
  }
  return [passed, failed]
}

export function zipWith<A, B, C>(
  lefts: readonly A[],
  rights: readonly B[],
  combine: (left: A, right: B) => C,
): C[] {
  const results: C[] = []
  for (let index = 0; index < lefts.length && index < rights.length; index++) {
    results.push(combine(lefts[index], rights[index]))
  }
  return results
}

export function findMap<A, B>(
  items: readonly A[],
  attempt: (item: A) => B | undefined,
): B | undefined {
  let result: B | undefined
  for (let index = 0; index < items.length && result === undefined; index++) {
    result = attempt(items[index])
  }
  return result
}

export function chain<A, B, C>(first: (input: A) => B, second: (middle: B) => C): (input: A) => C {
  return function chained(input: A): C {
    const middle = first(input)
    return second(middle)
  }
}
