import { existsSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod/mini'
import { parseData } from '../../track/parse-data.ts'
import { type ConceptEntry, readTrackFile, type Track } from '../../track/track.ts'
import template from './concept.html.hbs'
import { exerciseCards } from './exercise.ts'
import { conceptPath, type Links } from './links.ts'
import { firstSentence, isWebAddress, pageWriter } from './markdown.ts'
import { outlineOf, type Page, searchEntries, withDemo } from './page.ts'

const linkList = z.array(z.object({ url: z.string(), description: z.string() }))

function furtherReading({ folder }: ConceptEntry): z.infer<typeof linkList> {
  const file = join(folder, 'links.json')
  const listed = existsSync(file) ? parseData(file, readTrackFile(file), linkList) : []
  return listed.filter(({ url }) => isWebAddress(url))
}

export function conceptPage(track: Track, concept: ConceptEntry, links: Links): Page {
  const path = conceptPath(concept.slug)
  const writer = pageWriter(path, links)
  const [first, second] = ['introduction.md', 'about.md'].map((name) => join(concept.folder, name))
  const about = readTrackFile(second)
  const introduction = existsSync(first) ? readTrackFile(first) : about
  const basics = writer.sections(introduction, first)
  // On many tracks the two files say the same under different titles.
  const repeats = introduction.replace(/^# .*/, '') === about.replace(/^# .*/, '')
  const depth = repeats ? [] : writer.sections(about, second)
  const inDepth = depth.map((section, index) =>
    index > 0
      ? section
      : {
          ...section,
          id: 'in-depth',
          title: 'In depth',
          html: `<h2 id="in-depth" class="part">In depth</h2>${section.html}`,
        },
  )
  const sections = withDemo(path, [...basics, ...inDepth])

  const exercises = track.exercises.filter(({ concepts }) => concepts.includes(concept.slug))
  const needs = exercises.find(({ kind }) => kind === 'concept')?.prerequisites ?? []
  const index = track.concepts.indexOf(concept)
  const reading = furtherReading(concept)
  return {
    path,
    title: concept.name,
    description: firstSentence(introduction),
    body: template({
      name: concept.name,
      number: index + 1,
      count: track.concepts.length,
      needs: track.concepts.filter(({ slug }) => needs.includes(slug)),
      sections,
      cards: exercises.length > 0 && exerciseCards(track, exercises, '../'),
      reading,
      previous: track.concepts[index - 1],
      next: track.concepts[index + 1],
    }),
    outline: [
      ...outlineOf(sections),
      ...(exercises.length > 0 ? [{ id: 'exercises', title: 'Exercises' }] : []),
      ...(reading.length > 0 ? [{ id: 'further-reading', title: 'Further reading' }] : []),
    ],
    entries: searchEntries({ path, title: concept.name, kind: 'Concept' }, sections),
  }
}
