import { describe, expect, test } from 'vitest'
import { libraryTypes } from '../library-types.ts'
import { checkExamples, type Document } from './index.ts'

const block = (code: string, info = 'ts') => `\`\`\`${info}\n${code}\n\`\`\`\n`

const sound: Record<string, string> = {
  'a result': block('1 + 1\n//--> 2'),
  'a result on the same line, with a remark': block('1 + 1; //--> 2 // of course\n3 //--> 3'),
  'several lines of each': block('const n = 1\n;[\n  n,\n  2,\n]\n//--> [\n//   1,\n//   2,\n// ]'),
  'the library, with no import': block("Dict.singleton('a', 1)\n//--> Dict.fromList([['a', 1]])"),
  'the library, imported': block("import { Arr } from 'katafold/extras'\nArr.last([1])\n//--> 1"),
  'a name that hides the library': block('const { pipe } = { pipe: 1 }\npipe\n//--> 1'),
  'a throw by name': block('Dict.singleton(NaN, 1)\n//--> throws TypeError\n1\n//--> 1'),
  'a throw by message': block("todo()\n//--> throws 'not written'\ntodo()\n//--> throws TodoError"),
  'an expected type error': block("1\n//--> 1\n// @ts-expect-error\nconst n: number = 'one'"),
  'a value that its type denies': block('const n: number = [1][5]\nn\n//--> undefined'),
  'a narrowed variable': block("let a: string | number = 1\na = 'x'\na.length\n//--> 1"),
  'a continued block':
    block('const a = 1') + block('…', 'ts fragment') + block('[a]\n//--> [1]', 'ts continued'),
  'a result before a continued block': block('1\n//--> 1') + block('2\n//--> 2', 'ts continued'),
  'a result before a leading semicolon': block('1\n//--> 1\n;[2]\n//--> [2]'),
  'independent blocks': block('const a = 1') + block('const a = 2'),
  signatures: block(
    'function a(n: number): string\nexport function b(): Dict<1, 2>',
    'ts signature',
  ),
  overloads: block(
    'function f(a: 1): 1\nfunction f(a: number): number { return a }\nf(1)\n//--> 1',
  ),
  'a marker in a string': block("'//--> 1'.length //--> 7"),
  'fields in any order': block('const a = { x: 1, y: 2 }\na\n//--> { y: 2, x: 1 }'),
  'letters beyond ASCII': block("'é😀'.length\n//--> 3\n'ß'\n//--> 'ß'"),
  'newer built-ins': block(
    'Object.groupBy([1], String)\n//--> { 1: [1] }\nnew Set([1]).union(new Set([2])).values().map((n) => -n).toArray()\n//--> [-1, -2]',
  ),
  'another language, and an empty block': block('not code', 'sh') + '```ts\n```',
}

// The line is counted from the opening fence.
const faulty: Record<string, [text: string, line: number, message: string]> = {
  'a wrong result': [block('1\n//--> 1\n1 + 1\n//--> 3'), 5, 'says 3, but the result is 2'],
  'a wrong entry': [block('Dict.singleton(1, 1)\n//--> Dict.singleton(1, 2)'), 3, '{ 1 => 1 }'],
  'a wrong key type': [block("Dict.singleton(1, 1)\n//--> new Map([['1', 1]])"), 3, 'Map'],
  'a wrong order': [block('new Set([1, 2])\n//--> new Set([2, 1])'), 3, 'Set { 1, 2 }'],
  'a wrong collection': [block('Dict.empty()\n//--> AssocDict.empty()'), 3, 'is Dict {}'],
  'a missing field': [block('({ a: undefined })\n//--> {}'), 3, '{ a: undefined }'],
  'a type error': [block("1\n//--> 1\nconst n: number = 'one'"), 4, "Type 'string' is not"],
  'a type error in a result': [block('[1]\n//--> [\n// one]'), 4, "Cannot find name 'one'"],
  'a type error in a signature': [block('function f(): Nope', 'ts signature'), 2, "'Nope'"],
  'a function with no body': [block('function f(): void'), 2, 'implementation is missing'],
  'a type error that is not there': [block('// @ts-expect-error\n1'), 2, 'Unused'],
  'a name from another block': [block('const a = 1') + block('a'), 5, "Cannot find name 'a'"],
  'a stray throw': [block('1\nconst n = todo()'), 3, 'throws TodoError'],
  'no throw': [block('1\n//--> throws TypeError'), 3, 'the result is 1'],
  'the wrong error': [block('todo()\n//--> throws TypeError'), 3, 'it throws TodoError'],
  'the wrong message': [block("todo()\n//--> throws 'other'"), 3, 'throws "other"'],
  'a bare throws': [block('todo()\n//--> throws'), 3, 'Say what is thrown'],
  'an empty result': [block('1\n//-->'), 3, 'Write the expected value'],
  'an unfinished result': [block('[1]\n//--> [1\n2'), 3, 'does not compile'],
  'a result after a declaration': [block('1\nconst a = 1\n//--> 1'), 4, 'after an expression'],
  'two results': [block('1\n//--> 1\n//--> 2'), 4, 'after an expression'],
  'a misspelt marker': [block('1\n// --> 2'), 3, 'not // -->'],
  'a result that is never reached': [
    block('function f() {\n  1\n  //--> 2\n}'),
    4,
    'never reached',
  ],
  'a result in a fragment': [block('1\n//--> 1', 'ts fragment'), 3, 'not run'],
  'a result in another language': [block('1\n//--> 1', 'js'), 3, 'not run'],
  'an unknown kind': [block('1', 'ts contined'), 1, 'no kind of example'],
  'nothing to continue': [block('1', 'ts continued'), 1, 'no ts block before'],
  'a continued block': [block('const a = 1') + block('a\n//--> 2', 'ts continued'), 6, 'says 2'],
  'an open block': ['text\n```ts\n1', 2, 'never closed'],
  'a block in a list': ['1. ```ts\n   1\n   //--> 2\n   ```', 3, 'says 2'],
  'a block in a quotation': ['> ~~~ts\n> 1\n> //--> 2\n> ~~~', 3, 'says 2'],
  'Windows line ends': [block('1\n//--> 2').replaceAll('\n', '\r\n'), 3, 'says 2'],
  'a doc comment.ts': ['const a = 1\n/**\n * ```ts\n * 1\n * //--> 2\n * ```\n */', 5, 'says 2'],
  'an endless loop': [block('1\nwhile (true);'), 3, 'still running'],
}

describe('examples', () => {
  const documents: Document[] = [
    ...Object.entries(sound).map(([name, text]) => ({ file: `sound ${name}`, text })),
    ...Object.entries(faulty).map(([file, [text]]) => ({ file, text })),
  ]
  const faults = checkExamples(documents, libraryTypes())
  const faultsIn = (name: string) => faults.filter(({ file }) => file === name)

  test.each(Object.keys(sound))('accepts %s', (name) => {
    expect(faultsIn(`sound ${name}`)).toEqual([])
  })

  test.each(Object.entries(faulty))('reports %s', (file, [, line, message]) => {
    expect(faultsIn(file)).toEqual([{ file, line, message: expect.stringContaining(message) }])
  })
})

test("a solution's exports are in scope, unless the example declares the name", () => {
  const solution = `import { Arr } from 'katafold/extras'
    export type Count = number
    export const one = 1
    export function last(items: Count[]): Count { return Arr.last(items) ?? 0 }`
  const text = block('const one: Count = 7\nlast([one])\n//--> 7') + block('one\n//--> 2')
  expect(checkExamples([{ file: 'a.md', text, solution }], libraryTypes())).toEqual([
    { file: 'a.md', line: 8, message: 'The example says 2, but the result is 1.' },
  ])
})
