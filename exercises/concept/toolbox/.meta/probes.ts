import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'

type Change = (n: number) => number
type Test = (n: number) => boolean
type Combine = (a: number, b: number) => unknown
type Attempt = (n: number) => unknown

const number = fc.constantFrom(1, 2, 3, 0, 4)
const numbers = fc.array(number, { maxLength: 5 })
const change = fc.constantFrom<Change[]>(
  (n) => n + 1,
  (n) => n * 10,
  (n) => n - 2,
)
const test = fc.constantFrom<Test[]>(
  (n) => n > 1,
  (n) => n % 2 === 0,
)
const combine = fc.constantFrom<Combine[]>(
  (a, b) => a - b,
  (a, b) => [a, b],
)
const attempt = fc.constantFrom<Attempt[]>(
  (n) => (n > 1 ? n * 10 : undefined),
  (n) => (n > 1 ? n - 2 : undefined),
  (n) => (n > 2 ? null : undefined),
)

const zipped = (lefts: number[], rights: number[], combine: Combine, length: number): unknown[] =>
  Array.from({ length }, (_, index) => combine(lefts[index], rights[index]))
const shorter = (lefts: number[], rights: number[]): number => Math.min(lefts.length, rights.length)

export const mapFirst: Probe<[[number, number], Change]> = {
  input: fc.tuple(fc.tuple(number, number), change),
  mistakes: {
    'changes-the-second-half': ([first, second], change) => [first, change(second)],
    'changes-both-halves': ([first, second], change) => [change(first), change(second)],
    'swaps-the-halves': ([first, second], change) => [second, change(first)],
    'returns-no-pair': ([first], change) => change(first),
  },
}

export const partition: Probe<[number[], Test]> = {
  input: fc.tuple(numbers, test),
  mistakes: {
    'failures-come-first': (items, test) => [Arr.removeWhen(items, test), items.filter(test)],
    'second-half-has-everything': (items, test) => [items.filter(test), items],
    'both-halves-pass': (items, test) => [items.filter(test), items.filter(test)],
    'second-half-stays-empty': (items, test) => [items.filter(test), []],
    'cuts-at-first-failure': (items, test) => [
      Arr.takeWhile(items, test),
      Arr.dropWhile(items, test),
    ],
    'reverses-the-halves': (items, test) => [
      items.filter(test).reverse(),
      Arr.removeWhen(items, test).reverse(),
    ],
    'everything-passes': (items) => [items, []],
  },
}

export const zipWith: Probe<[number[], number[], Combine]> = {
  input: fc.tuple(numbers, numbers, combine),
  mistakes: {
    'follows-the-left-array': (lefts, rights, combine) =>
      zipped(lefts, rights, combine, lefts.length),
    'follows-the-right-array': (lefts, rights, combine) =>
      zipped(lefts, rights, combine, rights.length),
    'follows-the-longer-array': (lefts, rights, combine) =>
      zipped(lefts, rights, combine, Math.max(lefts.length, rights.length)),
    'goes-one-too-far': (lefts, rights, combine) =>
      zipped(lefts, rights, combine, shorter(lefts, rights) + 1),
    'swaps-left-and-right': (lefts, rights, combine) =>
      Arr.zip(lefts, rights).map(([a, b]) => combine(b, a)),
    'combines-every-pair': (lefts, rights, combine) =>
      lefts.flatMap((a) => rights.map((b) => combine(a, b))),
    'skips-falsy-items': (lefts, rights, combine) =>
      Arr.zip(lefts, rights)
        .filter(([a, b]) => a && b)
        .map(([a, b]) => combine(a, b)),
  },
}

export const findMap: Probe<[number[], Attempt]> = {
  input: fc.tuple(numbers, attempt),
  mistakes: {
    'skips-falsy-answers': (items, attempt) => items.map(attempt).find(Boolean),
    'skips-null-answers': (items, attempt) =>
      items.map(attempt).find((result) => result !== undefined && result !== null),
    'returns-the-item': (items, attempt) => items.find((item) => attempt(item) !== undefined),
    'last-answer-wins': (items, attempt) => Arr.filterMap(items, attempt).at(-1),
    'tries-first-item-only': (items, attempt) => items.map(attempt)[0],
    'returns-every-answer': (items, attempt) => Arr.filterMap(items, attempt),
  },
}

export const chain: Probe<[Change, Change], Change> = {
  input: fc.tuple(change, change),
  observe: (chained) => ({ 'called with 1': chained(1), 'called with 2': chained(2) }),
  mistakes: {
    'runs-second-then-first': (first, second) => (n: number) => first(second(n)),
    'runs-first-only': (first) => first,
    'second-gets-the-input': (_first, second) => second,
  },
}
