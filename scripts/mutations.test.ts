import { afterAll, expect, it } from 'vitest'
import { Compiler } from '../test-runner/compile/compiler.ts'
import { CompilerProcess } from '../test-runner/compile/process.ts'
import { mutate, mutationsOf } from './mutations.ts'

const compiler = new Compiler(new CompilerProcess())
afterAll(() => compiler.process.close())

async function mutants(source: string) {
  const { trees } = await compiler.check({ 'a.ts': source })
  return [...trees.values()].flatMap(mutationsOf).map((mutation) => mutate(source, mutation))
}

it.each([
  ['a < b', ['a <= b', 'a >= b']],
  ['a ?? b', ['a', 'b', '((a) || (b))']],
  ['!a', ['a']],
  ['a - 1', ['a + 1', 'a - (2)', 'a - (0)']],
  ['`${a}: ${b}`', ['`${a}${b}`']],
  ['a ? b : c', ['true ? b : c', 'false ? b : c']],
  ['Dict.union(a, b)', ['a', 'Dict.intersect(a, b)', 'Dict.union(b, a)']],
  ['a.map(f)', ['a']],
  ['pipe(a, f, g)', ['pipe(a, g)', 'pipe(a, f)']],
  ['[a, ...b]', ['[...b]', '[a]']],
])('mutates %s', async (code, expected) => {
  const prefix = `const é = `
  expect(await mutants(prefix + code)).toEqual(expected.map((text) => prefix + text))
})

it('leaves imports and types alone', async () => {
  expect(await mutants(`import 'a'\ntype A = 1 | 'b'\nlet a: [0, true]`)).toEqual([])
})
