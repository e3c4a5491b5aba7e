import { afterAll, expect, it } from 'vitest'
import { Evaluator } from './evaluator.ts'

const evaluator = new Evaluator()
afterAll(() => evaluator.close())

async function answer(text: string) {
  const found = await evaluator.evaluate(text)
  const results = 'results' in found ? found.results : []
  const lines = results.map(
    ({ name, value, type }) => `${name ? `${name} = ` : ''}${value} : ${type}`,
  )
  return found.output + ('error' in found ? found.error : lines.join('\n'))
}

it.each([
  [
    `Dict.frequencies(['a', 'b', 'a'] as string[])`,
    'Dict { "a" => 2, "b" => 1 } : Dict<string, number>',
  ],
  ['{ a: 1 }', '{ a: 1 } : { a: number; }'],
  ['"é😀".length + 1 // three', '4 : number'],
  ['const [p, { q }] = [1, { q: true }]', 'p = 1 : number\nq = true : boolean'],
  ['export function id(n: number) { return n }', 'id = [Function id] : (n: number) => number'],
  [`import { Dict } from 'katafold/extras'`, ''],
  ['type Name = string', ''],
  ['console.log("hi", [1])', 'hi [1]\nundefined : void'],
  ['new Set([1]).union(new Set([2]))', 'Set { 1, 2 } : Set<number>'],
  ['[1, 2].values().map((n) => n * 2).toArray()', '[2, 4] : number[]'],
  ['Map.groupBy([1], String)', 'Map { "1" => [1] } : Map<string, number[]>'],
  ['structuredClone([1])', '[1] : number[]'],
  ['const n: number = "a"', `Type error: Type 'string' is not assignable to type 'number'.`],
  ['await 1', '`await` works only inside an async function here.'],
  ['throw new RangeError("no")', 'RangeError: no'],
])('answers %s', async (text, expected) => {
  expect(await answer(text)).toBe(expected)
})

it('keeps declarations, lets a name be used again, and forgets one that threw', async () => {
  await answer('const x = 1')
  await answer('const x = ["a"]')
  await answer('const x: number = todo()')
  expect(await answer('x')).toBe('["a"] : string[]')
})

it('tells an unfinished entry from a wrong one', async () => {
  expect(await evaluator.evaluate('pipe(\n[1],')).toMatchObject({ unfinished: true })
  expect(await evaluator.evaluate('1 + ) 2')).toMatchObject({ unfinished: false })
})

it('stops an endless loop, even one of promises, and keeps what was declared', async () => {
  await answer('const kept = 2 + 2')
  const loop = 'console.log("in"); void (async () => { for (;;) await 0 })()'
  expect(await answer(loop)).toMatch(/^in\nStopped after 2 s/)
  expect(await answer('kept')).toBe('4 : number')
})
