import { expect, test } from 'vitest'
import { findBans } from './advise.ts'
import { read } from './code/fixtures/read.ts'

const mentor = `
bans:
  no-splice: { uses: [.splice, Arr.splice, Map, Object.groupBy, loop], message: '{{used}}' }`
const siblings = {
  'helper.ts': `export const cut = (xs: number[]) => xs.splice(0); export const keep = () => 1`,
  'barrel.ts': `export * from 'katafold/extras'; export { Arr as List } from 'katafold/extras'`,
}
const f = (body) => `\nexport function f(xs: number[]) { ${body} }`
const broken = async (source) =>
  findBans((await read(source, { mentor, siblings })).code).map(({ message }) => message)

test.each([
  [f('xs.splice(0)'), '.splice'],
  [f('xs?.splice?.(0)'), '.splice'],
  [f("xs['splice'](0)"), '.splice'],
  [f("const k = 'spl' + 'ice'; (xs as any)[k](0)"), '.splice'],
  [f('(xs as any).splice(0)'), '.splice'],
  [f('const ys: any = xs; ys.splice(0)'), '.splice'],
  [f('const ys: { splice(n: number): void } = xs; ys.splice(0)'), '.splice'],
  [f('Array.prototype.splice.call(xs, 0, 1)'), '.splice'],
  [f("Reflect.get(xs, 'splice').call(xs, 0, 1)"), '.splice'],
  [f('const { splice } = xs; splice.call(xs, 0, 1)'), '.splice'],
  ['const { splice } = Array.prototype' + f('splice.call(xs, 0, 1)'), '.splice'],
  ['const own = { splice: () => 1 }' + f('own.splice(); (xs as any).splice(0)'), '.splice'],
  ["import { cut } from './helper'" + f('[xs].map(cut)'), '.splice'],
  ["import * as H from './helper'" + f('H.cut(xs)'), '.splice'],
  [f('Arr.splice(xs, 0, 1, [])'), 'Arr.splice'],
  [f('pipe(xs, Arr.splice(0, 1, []))'), 'Arr.splice'],
  [f("(Arr as any)['splice'](xs, 0, 1, [])"), 'Arr.splice'],
  [f('const lib = { ...Arr }; lib.splice(xs, 0, 1, [])'), 'Arr.splice'],
  ["import { Arr as A } from 'katafold/extras'" + f('A.splice(xs, 0, 1, [])'), 'Arr.splice'],
  ["import * as K from 'katafold/extras'" + f('K.Arr.splice(xs, 0, 1, [])'), 'Arr.splice'],
  ["import { Arr } from './barrel'" + f('Arr.splice(xs, 0, 1, [])'), 'Arr.splice'],
  ["import { List } from './barrel'" + f('List.splice(xs, 0, 1, [])'), 'Arr.splice'],
  ['const { splice: cut } = Arr' + f('cut(xs, 0, 1, [])'), 'Arr.splice'],
  ['const cut = Arr.splice<number>' + f('cut(xs, 0, 1, [])'), 'Arr.splice'],
  ['let cut: any; cut = Arr.splice' + f('cut(xs, 0, 1, [])'), 'Arr.splice'],
  ['export const f = Arr.splice', 'Arr.splice'],
  ['export const { splice: f } = Arr', 'Arr.splice'],
  [f('new globalThis.Map()'), 'Map'],
  [f('const { groupBy } = Object; groupBy(xs, String)'), 'Object.groupBy'],
  [f('do {} while (false)'), 'loop'],
])('catches %s', async (source, used) => {
  expect(await broken(source)).toEqual([used])
})

test.each([
  'const splice = (xs: number[]) => xs' + f('splice(xs)'),
  'const own = { splice: () => 1 }' + f('own.splice()'),
  f('const own = { splice: () => 1 }; (own as any).splice()'),
  'class Tape { splice() {} }' + f('new Tape().splice()'),
  'export function f(edit: { splice: number }) { return edit.splice }',
  'export function f({ splice }: { splice: number }) { return splice }',
  f('const Arr = { splice: () => 1 }; Arr.splice()'),
  f('class Map {}; new Map()'),
  f("/* xs.splice(0) */ return 'xs.splice(0)'"),
  f('let cut: typeof Arr.splice | Map<1, 1> | undefined; return cut'),
  'const unused = (xs: number[]) => xs.splice(0)' + f('return xs'),
  'const { splice, last } = Arr' + f('last(xs)'),
  'const aids = { cut: (xs: number[]) => xs.splice(0), keep: () => 1 }' + f('aids.keep()'),
  "import * as H from './helper'" + f('H.keep()'),
])('does not accuse %s', async (source) => {
  expect(await broken(source)).toEqual([])
})

test('a ban fails each task that reaches the use, once', async () => {
  const source = f('xs.splice(0); xs.splice(1)') + '\nexport const g = () => f([]), h = () => 1'
  const { code, at } = await read(source, { mentor, tasks: [['f'], ['g'], ['h']] })
  const bans = findBans(code)
  expect(bans.map(({ id, type, task }) => [id, type, task])).toEqual([
    ['kata.no-splice', 'essential', 1],
    ['kata.no-splice', 'essential', 2],
  ])
  expect(at(bans[0].place)).toMatch(/^splice\(0\)/)
})

test('follows a long chain of helpers to the bottom of a deep expression', async () => {
  const chain = Array.from(
    { length: 3000 },
    (_, n) => `function h${n + 1}(): string { return h${n}() }`,
  )
  const deep = `function h0() { return [1].splice(0)${" + ''".repeat(20_000)} }`
  expect(await broken([deep, ...chain, f('h3000()')].join('\n'))).toEqual(['.splice'])
})
