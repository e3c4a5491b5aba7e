import { afterAll, describe, expect, it } from 'vitest'
import { normaliseTasks, represent } from './normalise.ts'
import { Parser } from './parser.ts'

const parser = new Parser()
afterAll(() => parser.close())

const filesOf = (code) => (typeof code === 'string' ? { 'main.ts': code } : code)
const normal = (code) =>
  parser.withTrees(filesOf(code), (trees) => normaliseTasks(trees, [['f'], ['g']])[0].normal)
const body = (code) => `export function f(a: any, b: any) {\n${code}\n}`
const importing = (helper) => ({
  'main.ts': `import { h } from './h.ts'\n${body('return h(a)')}`,
  'h.ts': helper,
})

describe('the same code', () => {
  it.each([
    [
      'local names',
      body('const x = a; return x'),
      'export function f(p:any,q:any){const y=p\nreturn y}',
    ],
    ['comments', body('return /* c */ a // d'), `/** doc */\n${body('return a')}`],
    ['quotes', body(`return 'it"s'`), body('return "it\\"s"')],
    ['trailing commas', body('return h([a, b,], { a, },)'), body('return h([a, b], { a })')],
    ['a comma after parameters', body('return (x, y,) => x'), body('return (x, y) => x')],
    ['brackets', body('return (a + (b * 2))'), body('return a + b * 2')],
    ['an arrow’s brackets', body('return h(x => x, y => y)'), body('return h((x) => x, (z) => z)')],
    [
      'braces',
      body('if (a) return 1\nelse return 2'),
      body('if (a) { return 1 } else { return 2 }'),
    ],
    [
      'shorthand',
      body('const { n } = a; return { n }'),
      body('const { n: m } = a; return { n: m }'),
    ],
    ['a reused name', body('return h(x => x, x => x)'), body('return h(x => x, y => y)')],
    ['type parameters', 'export const f = <T>(a: T): T => a', 'export const f = <U>(b: U): U => b'],
    [
      'an import’s alias',
      `import { Dict as D, Arr } from 'katafold/extras'\n${body('return D.get(a, b)')}`,
      `import { Dict } from "katafold/extras"\n${body('return Dict.get(a, b)')}`,
    ],
    [
      'a helper’s name and place',
      `const one = () => 1\n${body('return one()')}`,
      `${body('return uno()')}\nconst uno = () => 1\nconst unused = 2`,
    ],
    [
      'another task’s body',
      `${body('return g(a)')}\nexport const g = (x) => 1`,
      `${body('return g(a)')}\nexport const g = (x) => 2`,
    ],
  ])('ignores %s', async (_, one, other) => {
    expect(await normal(one)).toBe(await normal(other))
  })
})

describe('different code', () => {
  it.each([
    ['library calls', body('return Dict.insert(a)'), body('return Dict.update(a)')],
    ['globals', body('return new Map(a)'), body('return new Set(a)')],
    ['operators', body('return a > b'), body('return a >= b')],
    ['prefix operators', body('return -a'), body('return +a')],
    ['the order of arguments', body('return h(a, b)'), body('return h(b, a)')],
    ['precedence', body('return (a + b) * 2'), body('return a + b * 2')],
    ['shorthand keys', body('const x = 1; return { x }'), body('const y = 1; return { y }')],
    ['destructured keys', body('const { x } = a; return x'), body('const { y } = a; return y')],
    [
      'properties named like locals',
      body('const x = 1; return a.x'),
      body('const y = 1; return a.y'),
    ],
    ['shadowing', body('return (a) => a'), body('return (c) => a')],
    ['a block’s scope', body('{ const x = 1 } return x'), body('{ var x = 1 } return x')],
    ['spaces in text', body('return `${a}, ${b}`'), body('return `${a},${b}`')],
    ['text that looks like a comment', body('return "//a"'), body('return "//b"')],
    ['a line break after return', body('return\na'), body('return a')],
    ['holes', body('const [, x] = a; return [x, ,]'), body('const [, x] = a; return [x]')],
    [
      'a helper’s body',
      `const h = () => 1\n${body('return h()')}`,
      `const h = () => 2\n${body('return h()')}`,
    ],
    [
      'a helper file',
      importing('export const h = (x) => 1'),
      importing('export const h = (x) => 2'),
    ],
    [
      'a renamed export',
      'const p = () => 1\nexport { p as f }',
      'const p = () => 2\nexport { p as f }',
    ],
    [
      'top-level effects',
      `const t = []\nt.push(1)\n${body('return t')}`,
      `const t = []\n${body('return t')}`,
    ],
  ])('keeps %s', async (_, one, other) => {
    expect(await normal(one)).not.toBe(await normal(other))
  })
})

it('keeps its spelling, on which saved notes depend', async () => {
  const code = `import { Dict } from 'katafold/extras'
    export function f(goals: Dict<string, number>, least: number) {
      if (!least) return goals
      return Dict.filter(goals, count => count >= least)
    }`
  expect(await normal(code)).toBe(
    'export function f ( @1 : Dict < string , number > , @2 : number ) { if ( ! @2 ) { return @1 ; } ' +
      'return Dict . filter ( @1 , ⟨ ( @3 ) => ⟨ @3 >= @2 ⟩ ⟩ ) ; }',
  )
})

it('represents a submission with one placeholder for each name', async () => {
  const code = 'const twice = (n) => n * 2 // why\nexport const f = (n) => twice(n)'
  expect(await parser.withTrees(filesOf(code), represent)).toEqual({
    text:
      '// main.ts\nconst PLACEHOLDER_1 = ⟨ ( PLACEHOLDER_2 ) => ⟨ PLACEHOLDER_2 * 2 ⟩ ⟩ ;\n' +
      'export const f = ⟨ ( PLACEHOLDER_2 ) => PLACEHOLDER_1 ( PLACEHOLDER_2 ) ⟩ ;\n',
    mapping: { PLACEHOLDER_1: 'twice', PLACEHOLDER_2: 'n' },
  })
})
