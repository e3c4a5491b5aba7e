import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { libraryTypes } from '../library-types.ts'
import { checkExamples, type Document, markdownDocuments } from './index.ts'

const root = fileURLToPath(new URL('../..', import.meta.url))

function faultsIn(documents: Document[]) {
  expect(documents.filter(({ text }) => text.includes('//-->'))).not.toEqual([])
  return checkExamples(documents, libraryTypes()).map(
    ({ file, line, message }) => `${relative(root, file)}:${line}: ${message}`,
  )
}

test("the examples in the library's doc comments hold", () => {
  const files = readdirSync(join(root, 'extras'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.includes('.test'))
    .map((name) => join(root, 'extras', name))
  expect(faultsIn(files.map((file) => ({ file, text: readFileSync(file, 'utf8') })))).toEqual([])
})

test('the examples in every Markdown file hold', () => {
  expect(faultsIn(markdownDocuments(root))).toEqual([])
})
