import { describe, expect, test } from 'vitest'
import { compiler, inFunction, read, type Setting } from '../code/fixtures/read.ts'
import { explainSyntaxError, explainTypeErrors } from './explain.ts'

async function explain(source: string, setting?: Setting) {
  const { code, errors } = await read(source, setting)
  return explainTypeErrors(code, errors)
}

describe('type errors', () => {
  test.each([
    ['return Dict.get(d, k) + 1', 'possibly-undefined', '`Dict.get(d, k)` may be `undefined`'],
    ['return Dict.update(d, k, (n) => n + n)', 'possibly-undefined', '`n` may be'],
    ['return Dict.insert(d, k, Dict.get(d, k))', 'possibly-undefined', 'A value here'],
    ['return k.match(/a/).length', 'possibly-undefined', '`null`'],
    ['const n: number = undefined', 'type-mismatch', '`undefined`'],
    ['xs.sort((a, b) => a.length - b.length)', 'readonly-method', '`toSorted`'],
    ["xs[0] = 'a'", 'readonly-write', 'read-only'],
    ['const ys: string[] = xs', 'readonly-to-mutable', 'copy'],
    ['const e = d; e = d', 'const-assigned', '`e`'],
    ['return Arr.foldl(xs, [], (a, x) => [...a, x])', 'accumulator-type', '[] as Item[]'],
    ['return xs.reduce((a, x) => [...a, x], [])', 'accumulator-type', '[] as Item[]'],
    ['return xs.reduce((a, x) => { a[x] = 1; return a }, {})', 'accumulator-type', 'Record'],
    ['const e: never[] = []; return xs.reduce((a, x) => [x], e)', 'step-result', 'never'],
    [
      'const g = (): { a: number; b: number } => { return ns.reduce((t, n) => ({ a: t.a + n }), { a: 0, b: 0 }) }',
      'step-result',
      'whole accumulator',
    ],
    [
      'const g = (): [string[], string[]] => { return xs.reduce(([a, b], x) => [[...a, x], b], [[], []]) }',
      'step-result',
      '`reduce<Type>',
    ],
    ['return xs.reduce((a: number, x: number) => a + x, 0)', 'type-error', 'parameters'],
    ['return xs.reduce((a, x) => [x], 0).toFixed()', 'step-result', 'accumulator'],
    [
      'const g = (): number => { return xs.reduce((a, x) => { if (x) return a }, 0) }',
      'possibly-undefined',
      '`undefined`',
    ],
    ['const ys: string[] = xs.map((x) => { x.trim() })', 'callback-returns-nothing', 'braces'],
    [
      'const e: D = Dict.fromList(xs.map((x) => [x, Dict.get(d, x)]))',
      'undefined-stored',
      'cannot store',
    ],
    [
      'return ns.reduce((t, n) => (n ? { a: t.a } : { b: t.b }), { a: 0, b: 0 })',
      'step-result',
      'whole',
    ],
    ['return ns.toSorted((a, b) => a < b)', 'boolean-comparison', 'three answers'],
    ['return 0 < k.length < 9', 'chained-comparison', 'do not chain'],
    ['const out: readonly string[] = []; out.push(k)', 'readonly-method', 'You made it here'],
    ['const out = xs; out.push(k)', 'readonly-method', 'Other code'],
    [
      'const p: Readonly<{ x: 1; y: 1 }> = { x: 1, y: 1 }; p.x = 1; p.y = 1',
      'readonly-write',
      'you made here',
    ],
    ['return k.x + k.y', 'unknown-property', '`x`'],
    [
      'return Dict.map(d, (n) => (n > 1 ? n : undefined))',
      'undefined-stored',
      'leave that key out',
    ],
    [
      'const e: D = Dict.filterMap(d, (n) => (n > 1 ? n : null))',
      'null-is-kept',
      'Only `undefined`',
    ],
    ['const n: number = Maybe.withDefault(0, Dict.get(d, k))', 'argument-order', 'data first'],
    [
      'return pipe(xs, Arr.filter(xs, (x) => x > k), Arr.map((x) => x.length))',
      'data-in-pipe',
      'Arr.filter',
    ],
    [
      'const g = (): (() => number) => { return () => { k.length } }',
      'callback-returns-nothing',
      'braces',
    ],
    ['return Dict.insert(k, 1, d)', 'argument-order', '`Dict.insert` takes its data first'],
    ['return Dict.filter((n) => n > 1, d)', 'argument-order', 'Elm'],
    ['return Arr.foldl((x, a) => a + x, 0, ns)', 'argument-order', 'Argument of type'],
    ['return Maybe.withDefault(0, Dict.get(d, k)) + 1', 'argument-order', 'Maybe.withDefault'],
    ["return Arr.foldl(xs, (a, x) => a + x, '')", 'fold-order', 'starting value'],
    ['return Arr.foldl(xs, d, (x, a) => Dict.insert(a, x, 1))', 'accumulator-first', 'first'],
    ['return Dict.filter(d, (name, n) => n > 1)', 'value-then-key', 'Dict.filter'],
    ['return Dict.filter(d, ([name, n]) => n > 1)', 'value-then-key', 'pair'],
    ['return Dict.filter(d, (n, name) => name > 1)', 'operand-types', 'operator'],
    ['return Dict.fromList([[{ a: 1 }, 1]])', 'not-comparable', 'AssocDict'],
    ['return Dict.groupBy(xs, (x) => x.length > 1)', 'not-comparable', 'key'],
    ['return <K>(e: Dict<K, 1>) => e', 'not-comparable', 'extends Comparable'],
    ['return d.get(k)', 'method-on-collection', '`Dict.get`'],
    ['return d.has(k)', 'method-on-collection', '`Dict.member`'],
    ['d.forEach((n) => n)', 'method-on-collection', 'for...of'],
    ['return d[k]', 'indexed-dict', '`Dict.get`'],
    ['const o = {}; o[k] = 1', 'indexed-object', 'Record'],
    ['return Dict.isnert(d, k, 1)', 'unknown-function', '`Dict.insert`'],
    ['return Dict.reduce(d, 0, (a, n) => a + n)', 'unknown-function', '`Dict.foldl`'],
    ['return Arr.flatMap(xs, (x) => [x])', 'unknown-function', 'method'],
    ['return xs.lenght', 'unknown-property', '`length`'],
    ['const total = 1; return totl + totl', 'unknown-name', '`total`'],
    ['return AssocSet.size(AssocSet.empty())', 'not-imported', '`AssocSet`'],
    ['return Nothing', 'maybe-has-no-wrapper', '`undefined`'],
    ['process.exit()', 'unavailable-global', '`process`'],
    ['return new Dict()', 'no-constructor', '`Dict.empty()`'],
    ['return Dict.insert(d, k)', 'argument-count', 'takes 3, and gets 2'],
    ['return Dict.merge(d, d, (a, b) => a + b)', 'argument-count', 'takes 4, and gets 3'],
    ['const g = (): D => { return Dict.filter((n) => n > 1) }', 'step-without-data', 'pipe'],
    [
      'const g = (): D => { return Arr.foldl((a: D) => a, Dict.empty, xs) }',
      'argument-order',
      'Elm',
    ],
    ['return Dict.size(d, 1)', 'argument-count', 'takes 1, and gets 2'],
    ['return Dict.insert(d, k, Math.abs())', 'argument-count', 'This call'],
    ['const e: D = Dict.insert(k, 1)', 'step-without-data', 'pipe'],
    ['return pipe(d, Dict.insert(d, k, 1))', 'data-in-pipe', 'first argument'],
    ['const g = (): D => { return Dict.empty }', 'empty-not-called', '`Dict.empty()`'],
    ['return Dict.filter(d, (n) => { n > 1 })', 'callback-returns-nothing', '`return`'],
    ['const g = (): number => { if (k) return 1 }', 'no-return', 'One way'],
    ['const pairs = xs.map((x) => [x, 1]); return Dict.fromList(pairs)', 'not-a-pair', 'as const'],
    ['return Arr.map(d, (x) => x)', 'wrong-collection', '`Dict.toList`'],
    ['const e: Dict<string, 1> = new Map<string, 1>()', 'wrong-collection', 'a Map, where a Dict'],
    ['const g = (x, y) => x', 'implicit-any', 'no type'],
    ['return k === 1', 'never-equal', 'never'],
    ['let n: number; return n', 'used-too-early', 'before'],
    ['try {} catch (e) { e.message }', 'unknown-type', 'typeof'],
    ['const a = 1; const a = 2', 'declared-twice', 'twice'],
    ['return ns.at(0) ?? 1 || 2', 'mixed-operators', 'brackets'],
    ["const n: number = 'a'", 'type-mismatch', '`string`, where `number`'],
    ['break', 'type-error', '```text'],
  ])('%s', async (body, id, words) => {
    expect(await explain(inFunction(body))).toMatchObject([
      {
        id: `general.${id}`,
        kind: 'compile',
        type: 'essential',
        task: 1,
        message: expect.stringContaining(words),
      },
    ])
  })

  test.each([
    ["import _ from 'lodash'", 'forbidden-import', 'cannot use `lodash`'],
    [
      "import { readFileSync } from 'node:fs'",
      'forbidden-import',
      "`'katafold/extras'` and `.ts` files",
    ],
    ["import 'fs'", 'forbidden-import', '`fs`'],
    ["import { a } from './gone'", 'forbidden-import', 'no file `./gone`'],
    ["import { Dcit } from 'katafold/extras'", 'unknown-import', '`Dict`?'],
  ])('%s', async (source, id, words) => {
    expect(await explain(source)).toMatchObject([
      { id: `general.${id}`, message: expect.stringContaining(words) },
    ])
  })

  test('each task keeps a remark, as does the code outside', async () => {
    const source = 'const a = gone; export const f = () => gone + gone, g = () => a.map((x) => x)'
    const remarks = await explain(source, { tasks: [['f'], ['g']] })
    expect(remarks.map(({ task }) => task)).toEqual([undefined, 1, 2])
  })

  test('two causes in a task get two remarks', async () => {
    expect(await explain(inFunction('xs.sort(); return d.get(k)'))).toHaveLength(2)
  })
})

describe('syntax errors', () => {
  test.each([
    [
      'function f() {\n  if (a) { // here\n    go()\n}\nexport function g() {}\n',
      '`{` is never closed',
      '{ // here',
    ],
    [
      'function f() { // here\n  go(/[{]/, `${a}}`)\n\nfunction g() {\n  go()\n}\n',
      '`{` is never closed',
      '{ // here',
    ],
    [
      'function f() {\n  if (a &&\n      b) {\n    go()\n  }\n  for (;;) { // here\n    go()\n  go()\n}',
      '`{` is never',
      '{ // here',
    ],
    ['function f() {\n  return go(a, (b) => b\n}\n', '`(` is never closed', '(a, (b) => b'],
    ['const a = [1, 2\ngo()', '`[` is never closed', '[1, 2'],
    ['go(a))', '`)` has no opening', ')'],
    ["const a = 'x\n", 'no closing quote', 'x'],
    ['const a = `x`, b = `y\n', 'no closing backtick', '`y'],
    ['/* a */ go() /* b\n', 'never closed', '/* b'],
    ['const a = “x”', 'curly quote', '“x”'],
    ['x |> f', '`pipe(', '> f'],
    ['go((p) => { x: f(p, 1), y: 2 })', 'not read as an object', '{ x: f(p, 1), y: 2 })'],
    ['const a = ;', 'A value is missing', ';'],
    ['const a = { a: 1 b: 2 }', 'looking for `,`', 'b: 2 }'],
    ['const class = 1', 'cannot be a name', 'class = 1'],
  ])('%j', async (text, words, marked) => {
    const [problem] = (await compiler.transpile('kata.ts', text)).syntaxErrors
    const { message, place } = explainSyntaxError(problem, text)
    expect(message).toContain(words)
    expect(message).toContain(problem.text)
    expect(text.slice(place.offset).split('\n')[0]).toBe(marked)
  })
})
