// Compiled by types.test.ts, never run.
import { expectTypeOf } from 'vitest'
import { Arr, AssocDict, AssocSet, type Comparable, Dict, Maybe, pipe, SortedSet } from './index.ts'

type Goals = Dict<string, number>
type Colour = 'red' | 'green'
type Point = { x: number; y: number }
declare const goals: Goals
declare const names: readonly string[]
declare const colours: Dict<Colour, number>
declare const mixed: Dict<string, string | number>
declare const board: AssocDict<Point, string>
declare const count: Maybe<number>

// Literals widen as they do for a Map, and declared unions are kept.
const listed = Dict.fromList([['Ann', 2]])
expectTypeOf(listed).toEqualTypeOf<Goals>()
const single = Dict.singleton('Ann', 2)
expectTypeOf(single).toEqualTypeOf<Goals>()
const counted = Dict.frequencies(['a', 'b'])
expectTypeOf(counted).toEqualTypeOf<Goals>()
const numbers = SortedSet.fromList([1, 2])
expectTypeOf(numbers).toEqualTypeOf<SortedSet<number>>()
const recounted = Dict.frequencies(Dict.keys(colours))
expectTypeOf(recounted).toEqualTypeOf<Dict<Colour, number>>()
const byTuple = Dict.groupBy(names, (name) => [name.length, name])
expectTypeOf(byTuple).toEqualTypeOf<Dict<[number, string], string[]>>()
export const declared: Dict<Colour, Colour> = Dict.fromList([['red', 'green']])
export const declaredOne: Dict<Colour, Colour> = Dict.singleton('red', 'green')
export const tuples: Dict<readonly [number, string], null> = Dict.fromList([[[1, 'a'], null]])

// empty takes its type from its arguments or from where it goes.
export const nobody: Goals = Dict.empty()
export const inserted: Goals = Dict.insert(Dict.empty(), 'Ann', 1)
export const reduced: Goals = names.reduce(
  (d, name) => Dict.insert(d, name, 1),
  Dict.empty<string, number>(),
)
declare function score(goals: Goals, name: string): Goals
export const named: Goals = names.reduce(score, Dict.empty())
export const inline: Goals = names.reduce((d, name) => score(d, name), Dict.empty())
export const begun: Goals = pipe(Dict.empty(), Dict.insert('Ann', 1))
export const either: Goals = Dict.union(Dict.empty(), goals)
// @ts-expect-error A declared type is still checked.
export const unfit: Goals = Dict.insert(Dict.empty(), 'Ann', 'one')
export const folded: Goals = Arr.foldl(names, Dict.empty(), (d, name) =>
  Dict.update(d, name, (n) => (n ?? 0) + 1),
)
export const piped: Goals = pipe(
  names,
  Arr.foldl(Dict.empty(), (d, name) => Dict.upsert(d, name, 1, (n) => n + 1)),
)
export const merged: Goals = Dict.merge(goals, goals, Dict.empty(), {
  left: (d, n, name) => Dict.insert(d, name, n),
  both: (d, a, b, name) => Dict.insert(d, name, a + b),
  right: (d, n, name) => Dict.insert(d, name, n),
})
const explicit = Dict.foldl(goals, Dict.empty<number, string>(), (d, n, k) => Dict.insert(d, n, k))
expectTypeOf(explicit).toEqualTypeOf<Dict<number, string>>()
expectTypeOf([goals].reduce(Dict.union)).toEqualTypeOf<Goals>()

// Callbacks are inferred in a pipe, through ten steps.
const long = pipe(
  goals,
  Dict.insert('Betty', 2),
  Dict.update('Ann', (n) => (n ?? 0) + 1),
  Dict.unionWith(goals, (a, b) => a + b),
  Dict.diff(goals),
  Dict.map((n, name) => name.repeat(n)),
  Dict.mapKeys((name) => name.length),
  Dict.toList,
  Arr.sortBy(([length, text]) => [-length, text]),
  Arr.last,
  Maybe.map(([length]) => length),
  Maybe.withDefault(0),
)
expectTypeOf(long).toEqualTypeOf<number>()
const stepped = pipe(colours, Dict.insert('red', 2), Dict.removeMany(['green']))
expectTypeOf(stepped).toEqualTypeOf<Dict<Colour, number>>()
const grouped = pipe(
  names,
  Dict.groupBy((name) => name.length),
  Dict.map((group) => group.length),
  Dict.foldl(0, (total, n) => total + n),
)
expectTypeOf(grouped).toEqualTypeOf<number>()
const squares = pipe(
  board,
  AssocDict.keys,
  Arr.sliceFrom(1),
  Arr.zip(names),
  AssocSet.fromList,
  AssocSet.map(([point]) => point.x > 0),
)
expectTypeOf(squares).toEqualTypeOf<AssocSet<boolean>>()
const turned = pipe([1, 2], Arr.updateFrom(2, Arr.updateBefore(2, Arr.reverse)))
expectTypeOf(turned).toEqualTypeOf<number[]>()
const withFallback = Maybe.withDefault(count, 0)
expectTypeOf(withFallback).toEqualTypeOf<number>()
const listOrNone = Maybe.withDefault(Dict.get(byTuple, [1, 'a']), [])
expectTypeOf(listOrNone).toEqualTypeOf<string[]>()
const found = pipe(goals, Dict.get('Ann'))
expectTypeOf(found).toEqualTypeOf<Maybe<number>>()
const sum = pipe(
  count,
  Maybe.map2(count, (a, b) => a + b),
)
expectTypeOf(sum).toEqualTypeOf<Maybe<number>>()

// A type guard narrows.
const narrowed = Dict.filter(mixed, (value) => typeof value === 'number')
expectTypeOf(narrowed).toEqualTypeOf<Goals>()
const narrowedStep = pipe(
  mixed,
  Dict.filter((value) => typeof value === 'number'),
)
expectTypeOf(narrowedStep).toEqualTypeOf<Goals>()
const narrowedItems = Arr.filter([1, 'a'], (item) => typeof item === 'string')
expectTypeOf(narrowedItems).toEqualTypeOf<string[]>()
const narrowedSet = AssocSet.filter(AssocSet.fromList([1, null]), (item) => item !== null)
expectTypeOf(narrowedSet).toEqualTypeOf<AssocSet<number>>()

// Generic code.
export function or<Value>(maybe: Maybe<Value>, fallback: Value): Value {
  return Maybe.withDefault(maybe, fallback)
}
export function copy<Key extends Comparable, Value extends {} | null>(
  dict: Dict<Key, Value>,
): Dict<Key, Value> {
  return Dict.foldl(dict, Dict.empty(), (result, value, key) => Dict.insert(result, key, value))
}
export function without<Value>(dict: Dict<string, Value>): Dict<string, Value> {
  return Dict.filter(Dict.remove(dict, 'a'), (_, key) => key !== '')
}

// @ts-expect-error a key of the wrong type
Dict.get(goals, 1)
// @ts-expect-error a misspelt member of a union
Dict.get(colours, 'rde')
// @ts-expect-error the same in a pipe
pipe(goals, Dict.insert(1, 1))
// @ts-expect-error a value of the wrong type
pipe(goals, Dict.insert('Ann', 'two'))
// @ts-expect-error a record has no order
Dict.singleton({ x: 1 }, 1)
// @ts-expect-error nor has a boolean
Dict.groupBy(names, (name) => name === '')
// @ts-expect-error undefined cannot be stored
Dict.insert(goals, 'Ann', count)
// @ts-expect-error nor by declaring it
Dict.insert(Dict.empty<string, Maybe<number>>(), 'Ann', undefined)
// @ts-expect-error nor by singleton
Dict.singleton('Ann', count)
// @ts-expect-error nor by fromList
Dict.fromList([['Ann', count]])
// @ts-expect-error nor by map
Dict.map(goals, () => count)
// @ts-expect-error a bare string is not a list of keys
Dict.removeMany(goals, 'Ann')
// @ts-expect-error nor here
Dict.keepOnly(goals, 'Ann')
// @ts-expect-error a Map is not a Dict
Dict.size(new Map<string, number>())
// @ts-expect-error nor is an AssocDict
Dict.size(AssocDict.singleton('a', 1))
