import { Arr, type Maybe, pipe } from 'katafold/extras'

export const mapFirst = <A, B, C>(
  [first, second]: readonly [A, B],
  change: (first: A) => C,
): readonly [C, B] => [change(first), second]

export const partition = <T>(items: readonly T[], test: (item: T) => boolean): [T[], T[]] => [
  items.filter(test),
  items.filter((item) => !test(item)),
]

export const zipWith = <A, B, C>(
  lefts: readonly A[],
  rights: readonly B[],
  combine: (left: A, right: B) => C,
): C[] => lefts.slice(0, rights.length).map((left, index) => combine(left, rights[index]))

export const findMap = <A, B>(items: readonly A[], attempt: (item: A) => Maybe<B>): Maybe<B> =>
  Arr.filterMap(items, attempt).at(0)

export const chain =
  <A, B, C>(first: (input: A) => B, second: (middle: B) => C) =>
  (input: A): C =>
    pipe(input, first, second)
