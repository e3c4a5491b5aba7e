import { join } from 'node:path'
import type { FunctionDoc } from '../../track/library-docs.ts'
import { libraryTypes } from '../../track/library-types.ts'
import { packageRoot } from '../../track/package.ts'
import { readTrackFile } from '../../track/track.ts'
import cardsTemplate from './cards.html.hbs'
import groupTemplate from './group.html.hbs'
import guideTemplate from './guide.html.hbs'
import { highlight } from './highlight.ts'
import { functionPath, groupOf, groupPath, type Links } from './links.ts'
import { firstSentence, pageWriter } from './markdown.ts'
import { outlineOf, type Page, searchEntries, withDemo } from './page.ts'

const WIDTH = 78

function groupComment(group: string): string {
  const declaration = new RegExp(`/\\*\\*((?:(?!\\*/)[^])*)\\*/\\s*export declare const ${group}:`)
  const comment = declaration.exec(Object.values(libraryTypes()).join('\n'))?.[1]
  return comment?.replace(/^ *\* ?/gm, '').trim() ?? 'The two functions that stand in no group.'
}

/** Gives each parameter of a long signature a line. */
export function layOut(signature: string): string {
  if (signature.length <= WIDTH) return signature
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: mark, index } of signature.matchAll(/=>|[<>()[\]{},]/g)) {
    if ('<([{'.includes(mark)) depth++
    if ('>)]}'.includes(mark)) depth--
    const closes = mark === ')' && depth === 0
    if (closes || (depth === 1 && mark === (parts.length === 0 ? '(' : ','))) {
      parts.push(signature.slice(start, index).trim())
      start = index + 1
    }
    if (closes) break
  }
  const [name, ...parameters] = parts
  if (!parameters[0]) return signature
  return `${name}(\n${parameters.map((each) => `  ${each},\n`).join('')})${signature.slice(start)}`
}

function signatureHtml(signature: string): string {
  // The grammar knows a signature only as a declaration.
  return highlight(`function ${layOut(signature)}`).replace(/^<span[^>]*>function<\/span> /, '')
}

function groupPage(group: string, functions: readonly FunctionDoc[], links: Links): Page {
  const path = groupPath(group)
  const writer = pageWriter(path, links)
  const comment = groupComment(group)
  const opening = writer.sections(comment, packageRoot)
  const parts = functions.map(({ name, signatures, markdown }) => {
    const [main, ...others] = name === 'pipe' ? signatures.slice(2, 3) : signatures
    const [{ html, text }] = writer.sections(markdown, packageRoot)
    const short = name.replace(/.*\./, '')
    return { name, short, main: signatureHtml(main), others: others.map(signatureHtml), html, text }
  })
  return {
    path,
    title: group,
    description: firstSentence(comment),
    body: groupTemplate({ group, opening, parts }),
    outline: parts.map(({ name, short }) => ({ id: name, title: short })),
    entries: [
      ...searchEntries({ path, title: group, kind: 'Library' }, opening),
      ...parts.map(({ name, text }) => ({
        title: name,
        context: 'Function',
        path: functionPath(name),
        text,
      })),
    ],
  }
}

/** A page of this package's manual. */
function guidePage(name: string, path: string, title: string, links: Links, cards = ''): Page {
  const file = join(packageRoot, 'docs', name)
  const markdown = readTrackFile(file)
  const sections = withDemo(path, pageWriter(path, links).sections(markdown, file))
  return {
    path,
    title,
    description: firstSentence(markdown),
    body: guideTemplate({ title, cards, sections }),
    outline: outlineOf(sections),
    entries: searchEntries({ path, title, kind: 'Guide' }, sections),
  }
}

export function libraryPages(functions: readonly FunctionDoc[], links: Links): Page[] {
  const names = [...new Set(functions.map(({ name }) => groupOf(name)))]
  const members = (group: string): FunctionDoc[] =>
    functions.filter(({ name }) => groupOf(name) === group)
  const groups = names.map((group) => groupPage(group, members(group), links))
  const cards = groups.map(({ path, title, description }) => ({
    path,
    title,
    summary: description,
    note: `${members(title).length} functions`,
  }))
  const overview = cardsTemplate({ cards, root: '../' })
  return [
    guidePage('library.md', 'library/index.html', 'The library', links, overview),
    ...groups,
    guidePage('example.md', 'example.html', 'The Example kit', links),
  ]
}
