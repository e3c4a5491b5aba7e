import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import * as extras from '../../../extras/index.ts'
import { inFunction, read } from '../code/fixtures/read.ts'
import { findRepairs } from './index.ts'
import type { Edit } from './repair.ts'

const { Dict } = extras

function run(source: string, edits: readonly Edit[] = []): unknown {
  const edited = edits
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source)
  const module = { exports: {} as { f: (...args: unknown[]) => unknown } }
  const { code } = transformSync(edited, { loader: 'ts', format: 'cjs' })
  new Function('module', 'require', code)(module, () => extras)
  try {
    const d = Dict.fromList([
      ['a', 0],
      ['b', 2],
    ])
    const result = module.exports.f(d, 'a', ['a', 'b', 'a'], [9, 10, 2])
    return result?.[Symbol.toStringTag] === 'Dict' ? Object.fromEntries(result as []) : result
  } catch (error) {
    return error
  }
}

async function repairsOf(body: string) {
  const { code, files } = await read(inFunction(body))
  return { repairs: await findRepairs(code, 'f'), source: files['kata.ts'] }
}

test.each([
  ['dropped-result', 'Dict.insert(d, k, 5); return d', { a: 5, b: 2 }],
  [
    'dropped-result',
    'const e = d; for (const x of xs) { if (x === k) Dict.insert(e, x, 7); else Dict.remove(e, x) } return e',
    { a: 7 },
  ],
  [
    'dropped-result',
    'const drop = (e: D, x: string) => Dict.remove(e, x); xs.forEach((x) => drop(d, x)); return d',
    {},
  ],
  ['dropped-result', 'const ys = [k]; ys.concat(k).map((y) => y + y); return ys', ['aa', 'aa']],
  ['dropped-result', 'pipe(d, Dict.remove(k)); return d', { b: 2 }],
  ['missing-return', 'return ns.map((n) => { if (n > 9) { n * 2 } else n })', [9, 20, 2]],
  ['missing-return', 'return Arr.foldl(xs, d, (e, x) => { Dict.remove(e, x) })', {}],
  ['missing-return', 'return ns.reduce((all, n) => { all.push(n) }, [])', [9, 10, 2]],
  ['zero-as-absent', 'return Dict.get(d, k) || -1', 0],
  ['zero-as-absent', "const n = Dict.get(d, k); if (!n) return 'none'; return n", 0],
  ['zero-as-absent', "return Dict.get(d, k) ? 'some' : 'none'", 'some'],
  ['zero-as-absent', 'return xs.map((x) => Dict.get(d, x)).filter(Boolean)', [0, 2, 0]],
  ['fallback-precedence', "return Dict.get(d, 'b') ?? 0 + 1", 3],
  ['fallback-precedence', "return k + ': ' + Dict.get(d, 'z') ?? 0", 'a: 0'],
  ['sort-as-text', 'return ns.toSorted()', [2, 9, 10]],
  ['sort-direction', 'return ns.toSorted((a, b) => a - b)', [10, 9, 2]],
  ['for-in', "let t = ''; for (const x in xs) t += x; return t", 'aba'],
  ['boundary', 'return ns.filter((n) => n > 9 && n < 99)', [9, 10]],
  ['loop-starts-at-one', 'let t = 0; for (let i = 1; i < ns.length; i++) t += ns[i]; return t', 21],
  ['postfix-value', 'return Dict.map(d, (n) => n++)', { a: 1, b: 3 }],
  ['return-in-loop', 'let t = 0; for (const n of ns) { t += n; return t }', 21],
  ['return-in-loop', 'for (const n of ns) if (n === 2) return true; else return false', true],
  ['return-in-for-each', 'ns.forEach((n, i) => { if (n === 2) return i }); return -1', 2],
  ['callback-order', 'return Dict.map(d, (key, n) => `${key}${n}`)', { a: 'a0', b: 'b2' }],
  ['callback-order', "return Arr.foldl(xs, '', (x, t) => t + x + '.')", 'a.b.a.'],
  [
    'combine-order',
    "return Dict.insertDedupe(d, 'b', 9, (added, old) => added - old)",
    { a: 0, b: 7 },
  ],
  ['operand-order', 'return Dict.union(d, Dict.singleton(k, 5))', { a: 5, b: 2 }],
  ['operand-order', 'return pipe(d, Dict.union(Dict.singleton(k, 5)))', { a: 5, b: 2 }],
  ['operand-order', 'const old = { n: 1 }; return { n: 2, ...old }', { n: 2 }],
  ['fold-direction', 'return Arr.foldl(ns, [], (all, n) => [n, ...all])', [9, 10, 2]],
  ['replaces-once', "return 'a-b-c'.replace('-', '').replace(/[ac]/, 'x')", 'xbx'],
  ['shared-fill', 'const rows = Array(2).fill([]); rows[0].push(1); return rows', [[1], []]],
])('%s cures %s', async (id, body, wanted) => {
  const { repairs, source } = await repairsOf(body)
  expect(run(source)).not.toEqual(wanted)
  const cure = repairs.find(
    ({ edits }) => JSON.stringify(run(source, edits)) === JSON.stringify(wanted),
  )
  expect(cure?.remark).toMatchObject({ id: `general.${id}`, kind: 'mistake', type: 'essential' })
})

test.each([
  ['Dict.insert(d, k, 5); return d', true],
  ['for (const key in d) return key', true],
  ['const out: number[] = []; ns.map((n) => out.push(n)); return out', false],
  [
    'const grow = (ys: string[]) => { ys.push(k); return ys }; const ys = [k]; grow(ys); return ys',
    false,
  ],
  ['const check = (e: D) => { if (k) throw new Error(); return e }; check(d); return d', false],
  ['const ys = [k]; ys.sort(); return ys', false],
  [
    'const ys = [k]; const add = (y: string) => ys.push(y); xs.map((x) => add(x)); return ys',
    false,
  ],
  ['for (const i in xs) return xs[i]', false],
])('whether %s is certainly wrong', async (body, certain) => {
  expect((await repairsOf(body)).repairs.some((each) => each.certain)).toBe(certain)
})

test('offers eight repairs at most, and each slip a turn', async () => {
  const { repairs } = await repairsOf(`return [${'k < k, '.repeat(20)} Arr.foldl(ns, 0, (a) => a)]`)
  expect(repairs).toHaveLength(8)
  expect(repairs.at(-1).remark.id).toBe('general.fold-direction')
})

test('repairs helpers, and leaves other tasks alone', async () => {
  const source =
    'const big = (n: number) => n > 9\nexport const f = () => big(1) && g(), g = () => 1 < 2'
  const { code, at } = await read(source, { tasks: [['f'], ['g']] })
  expect((await findRepairs(code, 'f')).map(({ remark }) => at(remark.place))).toEqual(['> 9'])
})
