import { describe, expect, test } from 'vitest'
import { read } from './fixtures/read.ts'
import {
  declaredNames,
  exportedNames,
  functionNode,
  placeIn,
  taskAt,
  taskFunctionsUsedBy,
} from './queries.ts'

const tasks = [['f'], ['g'], ['h']]

describe('functionNode', () => {
  test.each([
    ['export function f() { return 1 }', 'kata.ts', 'export function f() { return 1 }'],
    ['export const f = () => 1', 'kata.ts', '() => 1'],
    ['const a = () => 1; export { a as f }', 'kata.ts', '() => 1'],
    ['const a = () => 1; export const f = a', 'kata.ts', '() => 1'],
    ['export const f = Dict.frequencies', 'kata.ts', 'Dict.frequencies'],
    [
      'function f(): 1; function f() { return 1 } export { f }',
      'kata.ts',
      'function f() { return 1 }',
    ],
    ["export { b as f } from './helper'", 'helper.ts', '() => 2'],
    ["export * from './helper.js'", 'helper.ts', '() => 3'],
    ["import { b } from './helper.ts'; export { b as f }", 'helper.ts', '() => 2'],
  ])('%s', async (source, file, text) => {
    const siblings = { 'helper.ts': 'export const b = () => 2, f = () => 3' }
    const found = functionNode((await read(source, { siblings })).code, 'f')
    expect([found?.file, found?.node.getText()]).toEqual([file, text])
  })

  test('finds nothing for a missing name or a circle of exports', async () => {
    const siblings = { 'helper.ts': "export { f } from './kata'; export * from './kata'" }
    const { code } = await read("export { f } from './helper'", { siblings })
    expect([functionNode(code, 'f'), functionNode(code, 'g')]).toEqual([undefined, undefined])
  })
})

test('taskAt covers a declaration with its type, and not a helper', async () => {
  const source = 'const aid = 1\nexport const f: () => 1 = () => 1\nfunction g() { return aid }'
  const { code, files } = await read(source, { tasks })
  const taskOf = (text) => taskAt(code, { file: 'kata.ts', offset: files['kata.ts'].indexOf(text) })
  expect(['aid', '() => 1 =', 'return'].map(taskOf)).toEqual([undefined, 1, 2])
})

test('lists exported and declared names', async () => {
  const { code } = await read(
    'export type T = 1; const a = 1, { b = a, c: [d] } = { c: [1] } as any; export { a as z }; export function f() {}',
  )
  expect(exportedNames(code).map(({ name }) => name)).toEqual(['z', 'f'])
  expect(declaredNames(code).map(({ name }) => name)).toEqual(['a', 'b', 'd', 'f'])
})

test('placeIn prefers a use, then the only result, then the declaration', async () => {
  const source = `
    const big = (n: number) => n > 9
    export function f(n: number) { return big(n) || g(n) }
    export const g = (n: number) => n < 0
    export function h(n: number) { if (n) return f(n); return 0 }`
  const { code, at } = await read(source, { tasks })
  expect(at(placeIn(code, 'f', ['>']))).toBe('> 9')
  expect(at(placeIn(code, 'f', ['<']))).toBe('return big(n) || g(n) }')
  expect(at(placeIn(code, 'f', ['g']))).toBe('g(n) }')
  expect(at(placeIn(code, 'g', []))).toBe('n < 0')
  expect(at(placeIn(code, 'h', []))).toMatch(/^export function h/)
  expect(taskFunctionsUsedBy(code, 'h')).toEqual(['f', 'g'])
  expect(taskFunctionsUsedBy(code, 'g')).toEqual([])
})
