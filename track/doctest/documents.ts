import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { readText } from '../text.ts'

export interface Document {
  /** In a `.ts` file, only the doc comments are read. Anything else is read as Markdown. */
  readonly file: string
  readonly text: string
  /** The source of a module whose exports the examples may use without an import. */
  readonly solution?: string
}

export interface Fault {
  readonly file: string
  readonly line: number
  readonly message: string
}

const SKIPPED = new Set(['node_modules', '.git', 'dist', 'fixtures', 'my-katas'])

/** Every Markdown file below `folder`. One in an exercise comes with the reference solution. */
export function markdownDocuments(folder: string): Document[] {
  const entries = readdirSync(folder, { withFileTypes: true })
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry): Document[] => {
      const file = join(folder, entry.name)
      if (entry.isDirectory()) return SKIPPED.has(entry.name) ? [] : markdownDocuments(file)
      if (!entry.isFile() || !/\.md(\.tpl)?$/.test(entry.name)) return []
      return [{ file, text: readText(file), solution: referenceFor(folder) }]
    })
}

function referenceFor(folder: string): string | undefined {
  if (!['.docs', '.meta'].includes(basename(folder))) return undefined
  const files = ['exemplar.ts', 'example.ts'].map((name) => join(dirname(folder), '.meta', name))
  const file = files.find(existsSync)
  return file && readText(file)
}
