import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as library from '../extras/index.ts'
import { libraryDocs } from './library-docs.ts'
import { lineAt } from './text.ts'

const docs = libraryDocs()
const docFor = (wanted: string) => docs.find(({ name }) => name === wanted)

const exported = Object.entries(library).flatMap(([name, value]) =>
  typeof value === 'function' ? [name] : Object.keys(value).map((member) => `${name}.${member}`),
)

/** The file and line that declare a function. */
function placeOf(name: string) {
  const [group, member = group] = name.split('.')
  const stem = group.replace(/\B[A-Z]/g, '-$&').toLowerCase()
  const parts = readdirSync(new URL('../extras/api', import.meta.url))
  const files = parts.filter((file) => file.startsWith(`${stem}-`)).map((file) => `api/${file}`)
  for (const file of [...files, `${stem}.ts`]) {
    const text = readFileSync(new URL(`../extras/${file}`, import.meta.url), 'utf8')
    const offset = text.search(new RegExp(`^(  |export function )${member}[<(]`, 'm'))
    if (offset >= 0) return `extras/${file}:${lineAt(text, offset)}`
  }
  return `extras/${stem}.ts:1`
}

test('every exported function has an example that calls it, and nothing else is documented', () => {
  const lacking = exported.filter((name) => {
    const example = docFor(name)?.markdown.split('```ts\n')[1] ?? ''
    return !example.includes('//-->') || !new RegExp(`${name}[<(]`).test(example)
  })
  expect(lacking.map((name) => `${placeOf(name)}: ${name} has no example.`)).toEqual([])
  expect(docs.map(({ name }) => name).sort()).toEqual(exported.toSorted())
})

test('a function comes with each signature on one line, and its comment as Markdown', () => {
  expect(docFor('Arr.spliceWithRemoved')).toEqual({
    name: 'Arr.spliceWithRemoved',
    signatures: [
      expect.stringMatching(/^spliceWithRemoved<Item>\(items: .*; removed: Item\[\] \}$/),
      expect.stringMatching(/^spliceWithRemoved<Item>\(start: .*; removed: Item\[\] \}$/),
    ],
    markdown: expect.stringMatching(/^Like `splice`.*\n\n```ts\nArr[^]*\n```$/),
  })
  expect(docFor('todo')?.signatures).toEqual(['todo(): never'])
  expect(docFor('pipe')?.signatures).toHaveLength(13)
  expect(docs.filter(({ signatures }) => signatures.length === 0)).toEqual([])
})

// Each group is declared by itself, so that a hover shows plain types and an example of its own.
test.each([
  ['Dict', 'AssocDict'],
  ['SortedSet', 'AssocSet'],
])('%s and %s are declared alike, but for the limits on their keys', (sorted, assoc) => {
  const shapes = (group: string) =>
    docs
      .filter(({ name }) => name.startsWith(`${group}.`))
      .flatMap(({ signatures }) => signatures)
      .map((signature) =>
        signature.replace(
          /Assoc|Sorted| extends Comparable( \| \[\])?|(?<=Key) extends Defined/g,
          '',
        ),
      )
  expect(shapes(assoc)).toEqual(shapes(sorted))
})
