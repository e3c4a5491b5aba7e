import { expect, test } from 'vitest'
import { advise } from './advise.ts'
import { imports, inFunction, read, type Setting } from './code/fixtures/read.ts'

const tasks = [['f'], ['g']]
const mentor = `
praise:
  uses-update: { in: f, uses: [Dict.update], message: '{{used}} suits task {{task}}' }
  reuses: { in: g, uses: [f], message: reuse }
advice:
  no-loop: { uses: [loop], without: [Dict.merge], type: informative, message: '{{function}}' }`
const count =
  'Arr.foldl(xs, Dict.empty<string, number>(), (a, x) => Dict.update(a, x, (n) => (n ?? 0) + 1))'

async function said(source: string, passing = [1], setting: Setting = {}) {
  const remarks = await advise((await read(source, setting)).code, passing)
  return remarks.map(({ id, task }) => `${id.split('.')[1]} ${task ?? '-'}`)
}

test('says the same of arrows, declarations and helpers', async () => {
  const [head, body] = ['(d: Dict<string, number>)', "Dict.update(d, 'a', (n) => n! + 1)"]
  const siblings = { 'aid.ts': `${imports} export default ${head} => ${body}` }
  for (const source of [
    `export const f = ${head} => ${body}`,
    `export function f${head} { return ${body} }`,
    `function aid${head} { return ${body} } export const f = ${head} => aid(d)`,
    "import aid from './aid'; export const f = aid",
  ])
    expect(await said(source, [1], { mentor, tasks, siblings })).toEqual([
      'non-null-assertion 1',
      'uses-update 1',
    ])
})

test('speaks only of passing tasks, and blames no task for another’s code', async () => {
  const source = 'export function f() { for (;;) console.log(1) } export const g = () => f()'
  expect(await said(source, [2], { mentor, tasks })).toEqual(['reuses 2'])
  expect(await said(source, [], { mentor, tasks })).toEqual([])
  expect(await said(source, [1], { mentor, tasks })).toEqual(['no-loop 1', 'leftover-logging 1'])
})

test('puts the weightiest first, and each rule once a task', async () => {
  expect(await said(inFunction('console.log(1); console.log(2); return d as any'))).toEqual([
    'explicit-any 1',
    'leftover-logging 1',
  ])
})

test('does not praise code that it would replace, unless that rule is silenced', async () => {
  const source = inFunction(`return ${count}`)
  expect(await said(source, [1], { mentor })).toEqual(['loop-is-frequencies 1'])
  const silenced = (name) => ({
    mentor: `${mentor}\nsilence: [{ rule: loop-is-frequencies, in: ${name} }]`,
  })
  expect(await said(source, [1], silenced('f'))).toEqual(['uses-update 1'])
  expect(await said(source, [1], silenced('g'))).toEqual(['loop-is-frequencies 1'])
})

test('recommends nothing that the exercise bans', async () => {
  const banned = 'bans: { by-hand: { uses: [Dict.frequencies], message: no } }'
  expect(await said(inFunction(`return ${count}`), [1], { mentor: banned })).toEqual([])
})

test('mentions unused code once every task passes, but never the stub’s imports', async () => {
  const source = 'const spare = 1; export const f = () => 1, g = () => 2'
  expect(await said(source, [1], { tasks })).toEqual([])
  expect(await said(source, [1, 2], { tasks })).toEqual(['unused-code -'])
  expect(await said('export const f = () => 1')).toEqual([])
  expect(await said('export const f = () => 1', [1], { stub: '' })).toEqual(['unused-code -'])
})

test('on a plain exercise, recommends the library only to those who import it', async () => {
  const source = `export class Tally { count(xs: string[]) {
    const m = new Map<string, number>(); console.log(m.size)
    const n = new Map<string, number>(); for (const x of xs) n.set(x, (n.get(x) ?? 0) + 1)
    return n } }`
  expect(await said(source, [1], { tasks: [[]], bare: true })).toEqual(['leftover-logging 1'])
  expect(await said(source, [1], { tasks: [[]] })).toEqual([
    'loop-is-frequencies 1',
    'leftover-logging 1',
  ])
})

test.each([
  `return ${'k + '.repeat(6000)}k`,
  `return ${'('.repeat(3000)}k${')'.repeat(3000)}`,
  `return k${'.trim()'.repeat(1500)}`,
  `${'if (k) {'.repeat(1000)}${'}'.repeat(1000)}`,
])('survives deep nesting %#', async (body) => {
  expect(await said(inFunction(`console.log(1); ${body}`))).toEqual(['leftover-logging 1'])
})
