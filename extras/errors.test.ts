import { expect, test } from 'vitest'
import * as library from './index.ts'

// Untyped, as for a caller in JavaScript.
type Group = Record<string, (...given: unknown[]) => unknown>
const { pipe, todo, ...groups } = library
const { Arr, AssocDict, Dict, Maybe, SortedSet } = groups as unknown as Record<string, Group>

const goals = Dict.singleton('Ann', 2)
const cyclic: unknown[] = []
cyclic.push(cyclic)

function errorOf(call: () => unknown) {
  try {
    call()
  } catch (error) {
    return String(error)
  }
  return 'nothing was thrown'
}

test.each<[string, () => unknown]>([
  [
    'Dict.get: expected a key made of strings, numbers or arrays of those, but got NaN',
    () => Dict.get(Dict.empty(), NaN),
  ],
  ['but got an object. Only those have an order; AssocDict', () => Dict.singleton([{}], 1)],
  [
    'Dict.insert: cannot order "Ann" and 1: keys must be of one kind.',
    () => Dict.insert(goals, 1, 1),
  ],
  ['Dict.frequencies: cannot order', () => Dict.frequencies(['b', 'a', 1])],
  ['Dict.union: cannot order', () => Dict.union(goals, Dict.singleton(1, 1))],
  [
    'SortedSet.fromList: cannot order',
    () =>
      SortedSet.fromList([
        [1, 'a'],
        [1, 2],
      ]),
  ],
  ['Dict.singleton: a key cannot contain itself.', () => Dict.singleton(cyclic, 1)],
  ['AssocDict.singleton: a key cannot contain itself.', () => AssocDict.singleton(cyclic, 1)],
  [
    'AssocDict.get: expected a key that can be compared by content, but got a function',
    () => AssocDict.get(AssocDict.empty(), { todo }),
  ],
  ['but got a symbol', () => AssocDict.singleton(Symbol(), 1)],
  ['but got a Map', () => AssocDict.singleton(new Map(), 1)],
  ['an instance of a class', () => AssocDict.singleton(new (class {})(), 1)],
  [
    'Dict.insert: expected a value to store, but got undefined',
    () => Dict.insert(goals, 'a', undefined),
  ],
  ['Dict.map: expected a value to store', () => Dict.map(goals, () => {})],
  ['Dict.unionWith: expected a value to store', () => Dict.unionWith(goals, goals, () => {})],
  ['Dict.fromList: expected a [key, value] pair, but got a string', () => Dict.fromList(['ab'])],
  [
    'Dict.fromList: expected an array or another iterable, but got an object',
    () => Dict.fromList({}),
  ],
  [
    'Dict.removeMany: expected a list of keys, but got a string',
    () => Dict.removeMany(goals, 'Ann'),
  ],
  ['Dict.size: expected a Dict, but got an AssocDict', () => Dict.size(AssocDict.empty())],
  ['Dict.get: expected a Dict, but got a string', () => Dict.get('Ann', goals)],
  ['Dict.filter: expected a function, but got 2', () => Dict.filter(Dict.empty(), 2)],
  ['Dict.merge: expected the three functions', () => Dict.merge(goals, goals, 0, { left: todo })],
  ['Dict.insert: expected 3 arguments, but got 1.', () => Dict.insert(goals)],
  ['Dict.singleton: expected 2 arguments, but got 1.', () => Dict.singleton('Ann')],
  ['Arr.sortBy: cannot order', () => Arr.sortBy([1, 'a'], (item: unknown) => item)],
  ['Arr.removeAt: expected a number, but got a string', () => Arr.removeAt([], '1')],
  [
    'Arr.updateFrom: expected the callback to return an array',
    () => Arr.updateFrom([], 0, () => 1),
  ],
  [
    'Arr.insertSorted: expected the comparison to return a number',
    () => Arr.insertSorted([1], 2, () => true),
  ],
  ['Maybe.map: expected a function', () => Maybe.map(undefined, 1)],
  ['pipe: step 2 is not a function', () => pipe(1, String, goals as never)],
])('%s', (message, call) => {
  expect(errorOf(call)).toMatch(/^TypeError: /)
  expect(errorOf(call)).toContain(message)
})

test('every function names itself when it is given nonsense', () => {
  const names = Object.entries(groups).flatMap(([group, functions]) =>
    Object.entries(functions as unknown as Group)
      .filter(([name, run]) => {
        const error = errorOf(() => run(Symbol(), Symbol(), Symbol(), Symbol()))
        return !error.startsWith(`TypeError: ${group}.${name}: `)
      })
      .map(([name]) => name),
  )
  expect(new Set(names)).toEqual(new Set(['empty', 'withDefault']))
})

test("an error from a callback passes through as it is, under the inner function's name", () => {
  expect(errorOf(() => Dict.map(goals, todo))).toMatch(/^TodoError: /)
  expect(errorOf(() => Dict.map(goals, () => Dict.size(1)))).toMatch(/^TypeError: Dict.size: exp/)
})
