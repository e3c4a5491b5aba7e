import { readFileSync } from 'node:fs'
import { builtFile } from '../../track/package.ts'
import type { SearchEntry } from '../browser/ranking.ts'
import { placements } from '../demos/placements.ts'
import demoTemplate from './demo.html.hbs'
import { highlight } from './highlight.ts'
import type { Section } from './markdown.ts'

export interface Heading {
  readonly id: string
  readonly title: string
}

export interface Page {
  /** From the top of the site, with `/`. */
  readonly path: string
  readonly title: string
  readonly description: string
  /** The HTML inside `<main>`. */
  readonly body: string
  /** Listed beside the page. A page without one takes the whole width. */
  readonly outline?: readonly Heading[]
  readonly entries?: readonly SearchEntry[]
}

export function outlineOf(sections: readonly Section[]): Heading[] {
  return sections.filter(({ id }) => id !== '')
}

/** One for the page, and one for each of its headings. */
export function searchEntries(
  page: { path: string; title: string; kind: string },
  sections: readonly Section[],
): SearchEntry[] {
  const { path, title, kind } = page
  const opening = sections.filter(({ id }) => id === '').map(({ text }) => text)
  const parts = sections.filter(({ id }) => id !== '')
  return [
    { title, context: kind, path, text: opening.join(' ').trim() },
    ...parts.map(({ id, text, ...part }) => ({
      title: part.title,
      context: title,
      path: `${path}#${id}`,
      text,
    })),
  ]
}

/** Adds the page's demo, if it has one, as a section of its own. */
export function withDemo(path: string, sections: readonly Section[]): Section[] {
  const placement = placements.get(path)
  if (!placement) return [...sections]
  const { demo, after } = placement
  const source = readFileSync(builtFile('demo-sources', `${demo}.txt`), 'utf8').trimEnd()
  const html = demoTemplate({ demo, source: highlight(source), lines: source.split('\n').length })
  const found = sections.findIndex(({ markdown }) => markdown.includes(after))
  const place = found < 0 ? sections.length : found + 1
  return sections.toSpliced(place, 0, { id: '', title: '', html, markdown: '', text: '' })
}
