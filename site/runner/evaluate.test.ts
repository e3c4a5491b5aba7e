import '../../track/doctest/built-ins.ts'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { markdownDocuments } from '../../track/doctest/documents.ts'
import { examplesIn } from '../../track/doctest/examples.ts'
import { libraryDocs } from '../../track/library-docs.ts'
import { packageRoot } from '../../track/package.ts'
import sample from '../pages/sample.txt'
import { evaluate } from './evaluate.ts'

async function outputsOf(job) {
  const outputs = []
  await evaluate(job, (output) => outputs.push(output))
  return outputs
}

const run = async (code, rest = {}) =>
  (await outputsOf({ code, ...rest })).map(({ kind, text }) => `${kind} ${text}`)

it.each([
  ['1 + 1\n//--> 2', ['agrees 2']],
  ['1\n//--> 1\n;[2]\n//--> [2]', ['agrees 1', 'agrees [2]']],
  ['1 + 1 //--> 3', ['differs 2']],
  ["1 + 1;\n// a remark\n//--> '2'", ['differs 2']],
  ['1 + 1\n//-->\n2 + 2\n//--> ?', ['value 2', 'value 4']],
  ['[1, 2]\n//--> [\n//   1, 2,\n// ]', ['agrees [1, 2]']],
  ['Dict.empty()\n//--> Dict.empty<string, number>()', ['agrees Dict {}']],
  ['const a = 1\na as number\n//--> a\ntype B = 1', ['agrees 1']],
  ['const text = `\n1\n//--> 2`\ntext.length', ['value 10']],
  ['for (const n of [1, 2]) {\n  n\n  //--> 1\n}', ['agrees 1', 'differs 2']],
  ["console.log('a', ['b'])", ['log a ["b"]']],
  ['await Promise.resolve(7)', ['value 7']],
  ['const pipe = 1, console = 2\npipe + console', ['value 3']],
  ["import { Dict as D } from 'katafold/extras'\nD.size(D.empty())", ['value 0']],
  ['export function one() { return 1 }\none()', ['value 1']],
  ["todo()\n//--> throws 'not written'\n1\n//--> throws Error", [/^agrees throws/, 'differs 1']],
  ['BigInt(0.5)\n//--> throws TypeError', [/^differs throws RangeError/]],
  ['null.a\n//--> 1\n2', [/^error throws TypeError/, 'value 2']],
  ['Object.freeze({ a: 1 }).a = 2', [/^error throws TypeError/]],
  ['1\nconst = 2', [/^error SyntaxError.*\(line 2, column 7\)/]],
  ["import fs from 'node:fs'\nconst a = fs", [/"node:fs" cannot be imported here/]],
  ['', []],
])('runs %j', async (code, expected) => {
  const matchers = expected.map((each) => (each.exec ? expect.stringMatching(each) : each))
  expect(await run(code)).toEqual(matchers)
})

it('places a stray exception on its line', async () => {
  expect(await outputsOf({ code: 'type A = 1\n\nconst b = missing' })).toEqual([
    { kind: 'error', source: 'Line 3', text: 'ReferenceError: missing is not defined' },
  ])
})

it('runs earlier examples in silence, unless they fail', async () => {
  const earlier = ['const a = 1\nconsole.log(a)\na\n//--> 1']
  expect(await run('[a]', { earlier })).toEqual(['value [1]'])
  for (const broken of ['const a = missing', 'const = 1']) {
    expect(await outputsOf({ code: '1', earlier: [broken] })).toMatchObject([
      { kind: 'error', source: 'An earlier example' },
    ])
  }
})

describe("with an exercise's files", () => {
  const code = 'double(2)\n//--> 4'
  const solution = (body) =>
    `import { todo } from 'katafold/extras'\nimport { two } from './given'\nexport const double = (n: number) => ${body}`
  const files = (body) => ({ 'a.ts': solution(body), 'given.ts': 'export const two = 2' })

  it('says that the stub is not written', async () => {
    expect(await run(code, { files: files('todo()') })).toEqual([expect.stringMatching(/^todo/)])
  })

  it.each(['double(2)\n//--> throws Error', 'const four = double(2)'])(
    'takes the stub for neither a success nor a fault in %j',
    async (code) => {
      expect(await outputsOf({ code, files: files('todo()') })).toMatchObject([{ kind: 'todo' }])
    },
  )

  it("calls the reader's code", async () => {
    expect(await run(code, { files: files('n * two') })).toEqual(['agrees 4'])
  })

  it('names the file that does not parse', async () => {
    expect(await outputsOf({ code, files: files(')') })).toMatchObject([{ source: 'a.ts' }])
  })
})

it('agrees with every result that the docs state', async () => {
  const library = join(packageRoot, 'docs', 'library.md')
  const documents = [
    ...['concepts', 'exercises'].flatMap((name) => markdownDocuments(join(packageRoot, name))),
    ...libraryDocs().map(({ name, markdown }) => ({ file: name, text: markdown })),
    { file: library, text: readFileSync(library, 'utf8') },
    { file: 'sample', text: `~~~ts\n${sample}~~~` },
  ]
  const examples = documents.flatMap((document) => examplesIn(document).examples)
  expect(examples.length).toBeGreaterThan(150)
  for (const { document, lines } of examples.filter(({ runs }) => runs)) {
    const code = lines.map(({ text }) => text).join('\n')
    const files = document.solution ? { 'solution.ts': document.solution } : {}
    const outputs = await outputsOf({ code, files })
    const where = `${document.file}:${lines[0].line}`
    const verdicts = outputs.filter(({ kind }) => kind !== 'log' && kind !== 'value')
    expect
      .soft(verdicts, where)
      .toMatchObject((code.match(/\/\/-->/g) ?? []).map(() => ({ kind: 'agrees' })))
  }
})
