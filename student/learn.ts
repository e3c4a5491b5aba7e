import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { nearest, UsageError } from '../track/errors.ts'
import { libraryDocs, type FunctionDoc } from '../track/library-docs.ts'
import { readTrackFile, type ConceptEntry, type Track } from '../track/track.ts'

const groupOf = ({ name }: FunctionDoc): string | undefined => /^(\w+)\./.exec(name)?.[1]

function conceptPage(track: Track, { folder, slug }: ConceptEntry): string {
  const about = join(folder, 'about.md')
  const introduction = readTrackFile(join(folder, 'introduction.md'))
  const pages = new Set([introduction, ...(existsSync(about) ? [readTrackFile(about)] : [])])
  const exercises = track.exercises.filter(({ concepts }) => concepts.includes(slug))
  const practice = exercises.map((entry) => `\`kata watch ${entry.slug}\``).join(', ')
  return [...pages, practice && `Practise it: ${practice}.`].join('\n\n')
}

/** A signature with a line for each parameter, if one line would be too long for a terminal. */
function laidOut(signature: string): string {
  const open = signature.indexOf('(')
  if (signature.length <= 76) return signature
  let depth = 0
  let ended = false
  const rest = signature.slice(open).replace(/=>|, |[()<>[\]{}]/g, (mark) => {
    if (ended || mark === '=>') return mark
    if (mark === ', ') return depth === 1 ? ',\n  ' : mark
    if ('(<[{'.includes(mark)) return ++depth === 1 ? '(\n  ' : mark
    ended = --depth === 0
    return ended ? ',\n)' : mark
  })
  return signature[open + 1] === ')' ? signature : signature.slice(0, open) + rest
}

function functionPage({ name, signatures, markdown }: FunctionDoc): string {
  const shown = signatures.slice(0, 4).map(laidOut)
  const rest = signatures.length > 4 ? [`// and ${signatures.length - 4} more like these`] : []
  return `# ${name}\n\n\`\`\`ts\n${[...shown, ...rest].join('\n')}\n\`\`\`\n\n${markdown}`
}

function groupPage(group: string, docs: readonly FunctionDoc[]): string {
  const summary = (markdown: string): string =>
    markdown.split(/\n\n|(?<=\.)\s+(?=[A-Z])/)[0].replaceAll('\n', ' ')
  const rows = docs.map(({ name, markdown }) => `- \`${name}\`: ${summary(markdown)}`)
  return `# ${group}\n\n${rows.join('\n')}\n\nFor one of them: \`kata learn ${docs[0].name}\`.`
}

function contentsPage(track: Track, groups: readonly string[]): string {
  return [
    '# What to learn',
    track.concepts.map(({ slug, name }) => `- \`${slug}\`: ${name}`).join('\n'),
    `The library: ${[...groups, 'pipe'].map((name) => `\`${name}\``).join(', ')}.`,
    'Name a concept, a part of the library or a function, as in `kata learn Dict.update`.',
  ].join('\n\n')
}

/** Markdown on a concept, a function, or a group such as `Dict`. With no topic, the contents. */
export function lesson(track: Track, topic: string | undefined): string {
  const docs = libraryDocs()
  const groups = [...new Set(docs.flatMap((doc) => groupOf(doc) ?? []))]
  if (topic === undefined) return contentsPage(track, groups)

  const inGroup = (group: string): FunctionDoc[] => docs.filter((doc) => groupOf(doc) === group)
  const pages = new Map<string, () => string>([
    ...track.concepts.map((concept) => [concept.slug, () => conceptPage(track, concept)] as const),
    ...groups.map((group) => [group, () => groupPage(group, inGroup(group))] as const),
    ...docs.map((doc) => [doc.name, () => functionPage(doc)] as const),
  ])
  const names = [...pages.keys()]
  const anyCase = names.find((name) => name.toLowerCase() === topic.toLowerCase())
  const page = pages.get(topic) ?? pages.get(anyCase ?? '')
  if (page) return page()

  const taught = track.exercises.find(({ slug }) => slug === topic)?.concepts[0]
  const close = taught ?? names.find((name) => name.endsWith(`.${topic}`)) ?? nearest(topic, names)
  throw new UsageError(`There is no concept or function "${topic}": did you mean ${close}?`)
}
