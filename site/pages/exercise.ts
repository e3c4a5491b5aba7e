import { join } from 'node:path'
import { parseHints, readDocs } from '../../track/docs.ts'
import { loadExercise } from '../../track/exercise.ts'
import type { ConceptEntry, ExerciseEntry, Track } from '../../track/track.ts'
import cardsTemplate from './cards.html.hbs'
import template from './exercise.html.hbs'
import { highlight } from './highlight.ts'
import hintsTemplate from './hints.html.hbs'
import { exercisePath, type Links } from './links.ts'
import { firstSentence, pageWriter } from './markdown.ts'
import { outlineOf, type Page, searchEntries } from './page.ts'

function named(track: Track, slugs: readonly string[]): ConceptEntry[] {
  return track.concepts.filter(({ slug }) => slugs.includes(slug))
}

function levelOf({ kind, difficulty }: ExerciseEntry): string {
  if (kind === 'concept') return 'Concept exercise'
  return difficulty === undefined ? 'Practice' : `Practice · difficulty ${difficulty} of 10`
}

export function exerciseCards(track: Track, list: readonly ExerciseEntry[], root: string): string {
  const cards = list.map((entry) => {
    const topics = named(track, entry.concepts).map(({ name }) => name)
    const level = entry.difficulty === undefined ? '' : `Difficulty ${entry.difficulty}`
    return {
      path: exercisePath(entry.slug),
      title: entry.name,
      summary: firstSentence(readDocs(entry).instructions),
      note: [level, topics.join(', ')].filter(Boolean).join(' · '),
    }
  })
  return cardsTemplate({ cards, root })
}

/** The files that a student is handed to work in. Nothing else of the exercise is published. */
async function starterFiles(track: Track, entry: ExerciseEntry): Promise<object[]> {
  const { files, sources } = await loadExercise(entry)
  return [...files.solution, ...files.editor]
    .filter((name) => name.endsWith('.ts') && !/(^|[\\/])\.meta[\\/]/i.test(name))
    .map((name) => ({
      name,
      draft: `${track.slug}/${entry.slug}/${name}`,
      html: highlight(sources[name].trimEnd()),
    }))
}

export async function exercisePage(
  track: Track,
  entry: ExerciseEntry,
  links: Links,
): Promise<Page> {
  const path = exercisePath(entry.slug)
  const writer = pageWriter(path, links)
  const file = join(entry.folder, '.docs', 'instructions.md')
  const docs = readDocs(entry)
  const concepts = named(track, entry.concepts)
  // A concept exercise's introduction is its concept's, which has a page.
  const hasOwnStory = entry.kind === 'practice' || concepts.length === 0
  const sections = [
    ...(hasOwnStory ? writer.sections(docs.introduction, file) : []),
    ...writer.sections(docs.instructions, file),
  ]

  const hints = parseHints(docs.hints).map(({ task, heading, hints: steps }) => ({
    heading,
    section: sections.find(({ title }) => task !== undefined && title.startsWith(`${task}.`)),
    html: hintsTemplate({
      hints: steps.map((step, index) => ({ number: index + 1, html: writer.html(step, file) })),
    }),
  }))
  const otherHints = hints.filter(({ section }) => !section)
  return {
    path,
    title: entry.name,
    description: firstSentence(docs.instructions),
    body: template({
      ...entry,
      level: levelOf(entry),
      relation: entry.kind === 'concept' ? 'Read first' : 'Practises',
      concepts,
      sections: sections.map((section) => ({
        html: section.html,
        hints: hints.find((each) => each.section === section)?.html,
      })),
      otherHints,
      severalHints: otherHints.length > 1,
      files: await starterFiles(track, entry),
    }),
    outline: [
      ...outlineOf(sections),
      ...(otherHints.length > 0 ? [{ id: 'hints', title: 'Hints' }] : []),
      { id: 'your-solution', title: 'Your solution' },
    ],
    entries: searchEntries({ path, title: entry.name, kind: 'Exercise' }, sections),
  }
}
