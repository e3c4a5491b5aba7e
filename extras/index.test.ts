import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import * as library from './index.ts'

const { Arr, AssocDict, AssocSet, Dict, Maybe, pipe, SortedSet } = library
const goals = Dict.fromList([['Betty', 2]])

/** Bundles a script against the built library, as a user's bundler would. */
async function bundled(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../dist/extras', import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
  })
  return outputFiles[0].text
}

test('the library exports eight names', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'Arr AssocDict AssocSet Dict Maybe SortedSet pipe todo',
  )
})

test('Dict alone costs under 5 KB, minified and gzipped', async () => {
  const code = await bundled("import { Dict } from './index.js'; globalThis.kept = Dict")
  expect(code).toContain('fromListDedupeBy')
  expect(gzipSync(code).length).toBeLessThan(5000)
})

test('it runs in a bare context with frozen built-ins and frozen collections', async () => {
  const code = await bundled(`import { AssocDict, Dict, todo } from './index.js'
    const dict = Object.freeze(AssocDict.insert(AssocDict.empty(), { toString: 1 }, Dict.frequencies('aa')))
    try { todo() } catch (error) { globalThis.result = error.name + ' ' + dict }`)
  const freeze =
    'for (const made of [Object, Array, Function, Error, TypeError]) Object.freeze(made.prototype);'
  expect(
    runInNewContext(
      `'use strict'; ${freeze}${code}; result`,
      {},
      { contextCodeGeneration: { strings: false } },
    ),
  ).toBe('TodoError AssocDict { { toString: 1 } => Dict { "a" => 2 } }')
})

test('leaving out the data gives a step, and extra arguments are ignored', () => {
  const other = Dict.fromList([
    ['Betty', 1],
    ['Cedd', 1],
  ])
  expect(pipe(other, Dict.diff(goals))).toEqual(Dict.singleton('Cedd', 1))
  expect([goals, other].reduce(Dict.union)).toEqual(Dict.insert(goals, 'Cedd', 1))
  expect([goals, other].map(Dict.get('Betty'))).toEqual([2, 1])
  expect(pipe([1, 2, 3], Arr.splice(1, 1, [9]))).toEqual([1, 9, 3])
})

test('only undefined is missing', () => {
  expect([0, '', false, null, undefined].map(Maybe.withDefault('x'))).toEqual([
    0,
    '',
    false,
    null,
    'x',
  ])
  expect(Maybe.withDefault(undefined, 0)).toBe(0)
  expect([Maybe.map(null, String), Maybe.map(undefined, String)]).toEqual(['null', undefined])
  expect([Maybe.map2(0, null, Array.of), Maybe.map2(0, undefined, Array.of)]).toEqual([
    [0, null],
    undefined,
  ])
})

test('toEqual compares entries in order, whatever the shape of the tree', () => {
  const keys = Array.from({ length: 100 }, (_, n) => n)
  expect(keys.reduceRight((d, n) => Dict.insert(d, n, 1), Dict.empty<number, number>())).toEqual(
    Dict.frequencies(keys),
  )
  expect(goals).not.toEqual(Dict.singleton('Betty', 3))
  expect(goals).not.toEqual({})
  expect({}).not.toEqual(goals)
  expect(goals).not.toEqual(AssocDict.fromList(goals))
  expect(Dict.empty()).not.toEqual(SortedSet.empty())
  expect(AssocSet.fromList([1, 2])).not.toEqual(AssocSet.fromList([2, 1]))
})

test('a collection shows its entries wherever it is printed', () => {
  expect([String(goals), inspect(goals)]).toEqual([
    'Dict { "Betty" => 2 }',
    'Dict { "Betty" => 2 }',
  ])
  expect(JSON.stringify({ goals })).toBe('{"goals":[["Betty",2]]}')
})

test('the classes and iterators behind a collection cannot be patched', () => {
  for (const collection of [goals, AssocSet.empty()]) {
    const made = [collection.constructor, collection[Symbol.iterator]()]
    const shared = [made[0], ...made.map(Object.getPrototypeOf)]
    expect(shared.map(Object.isFrozen)).toEqual([true, true, true])
  }
})
