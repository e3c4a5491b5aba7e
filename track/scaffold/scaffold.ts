import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Handlebars from 'handlebars'
import { UsageError } from '../errors.ts'
import { generateIntroduction } from '../introduction.ts'
import { loadTrack, readTrackFile, type Track } from '../track.ts'
import data from './files.yaml'

type Files = Readonly<Record<string, string>>

interface Manifest {
  readonly concepts?: object[]
  readonly exercises: Partial<Record<'concept' | 'practice', object[]>>
}

const templates = data as { exercise: Files; concept: Files; track: Manifest }

function write(file: string, text: string): string {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
  return file
}

function writeAll(folder: string, files: Files, values: object): string[] {
  const fill = (template: string): string =>
    Handlebars.compile(template, { noEscape: true })(values)
  return Object.entries(files).map(([path, text]) => write(join(folder, fill(path)), fill(text)))
}

function named(slug: string): object {
  const name = slug.split('-').map((word) => word.charAt(0).toUpperCase() + word.slice(1))
  return { uuid: randomUUID(), slug, name: name.join(' ') }
}

function withExercise(
  manifest: Manifest,
  track: Track,
  slug: string,
  concept: string | undefined,
): Manifest {
  const { concepts = [], exercises } = manifest
  if (concept === undefined) {
    const entry = { ...named(slug), practices: [], prerequisites: [], difficulty: 1 }
    return {
      ...manifest,
      exercises: { ...exercises, practice: [...(exercises.practice ?? []), entry] },
    }
  }
  // Only the first concept exercise may lack prerequisites.
  const prerequisites = track.exercises.find(({ kind }) => kind === 'concept')?.concepts ?? []
  const entry = { ...named(slug), concepts: [concept], prerequisites }
  return {
    ...manifest,
    exercises: { ...exercises, concept: [...(exercises.concept ?? []), entry] },
    concepts: track.concepts.some((each) => each.slug === concept)
      ? concepts
      : [...concepts, named(concept)],
  }
}

/**
 * Adds an exercise to the track in `root`, and begins a track there if there is none. With
 * `concept`, the exercise teaches it. Returns the files written.
 */
export async function scaffold(root: string, slug: string, concept?: string): Promise<string[]> {
  for (const name of [slug, concept ?? slug]) {
    if (/^[a-z0-9]+(-[a-z0-9]+)*$/.test(name)) continue
    throw new UsageError(`"${name}" is no slug: use lower-case words and hyphens, as in seat-map.`)
  }
  const config = join(root, 'config.json')
  const writeManifest = (manifest: Manifest): string =>
    write(config, `${JSON.stringify(manifest, null, 2)}\n`)
  if (!existsSync(config)) writeManifest(templates.track)

  const track = await loadTrack(root)
  const folder = join(root, 'exercises', concept === undefined ? 'practice' : 'concept', slug)
  if (existsSync(folder) || track.exercises.some((each) => each.slug === slug)) {
    throw new UsageError(`There is an exercise ${slug} already: choose another slug.`)
  }
  const teacher = track.exercises.find(
    ({ kind, concepts }) => kind === 'concept' && concepts.includes(concept ?? ''),
  )
  if (teacher)
    throw new UsageError(
      `${teacher.slug} teaches ${concept} already: name a new concept, or leave out --concept.`,
    )

  const values = { slug, concept, reference: concept === undefined ? 'example' : 'exemplar' }
  const written = writeAll(folder, templates.exercise, values)
  written.push(
    writeManifest(
      withExercise(JSON.parse(readTrackFile(config)) as Manifest, track, slug, concept),
    ),
  )
  if (concept === undefined) return written

  const home = join(root, 'concepts', concept)
  if (!existsSync(home)) written.push(...writeAll(home, templates.concept, values))
  const introduction = join(folder, '.docs', 'introduction.md')
  const template = write(`${introduction}.tpl`, `# Introduction\n\n%{concept:${concept}}\n`)
  return [
    ...written,
    template,
    write(introduction, generateIntroduction(await loadTrack(root), template)),
  ]
}
