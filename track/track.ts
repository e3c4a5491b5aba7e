import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { TrackError, UsageError } from './errors.ts'
import { packageRoot } from './package.ts'
import { prebuilt } from './prebuilt.ts'
import { readText } from './text.ts'

export interface ConceptEntry {
  readonly slug: string
  readonly name: string
  readonly folder: string
}

/** What config.json says of an exercise. */
export interface ExerciseEntry {
  readonly slug: string
  readonly name: string
  readonly kind: 'concept' | 'practice'
  readonly folder: string
  /** Taught by a concept exercise, practised by a practice exercise. */
  readonly concepts: readonly string[]
  readonly prerequisites: readonly string[]
  readonly difficulty?: number | undefined
  readonly status: 'wip' | 'beta' | 'active' | 'deprecated'
}

export interface Track {
  readonly root: string
  readonly slug: string
  readonly name: string
  readonly blurb: string
  /** The `version` in the track's package.json, or `0.0.0` without one. */
  readonly version: string
  readonly concepts: readonly ConceptEntry[]
  /** Concept exercises, then practice exercises, each in config.json's order. */
  readonly exercises: readonly ExerciseEntry[]
}

/** Reads a file that the track must have. */
export function readTrackFile(file: string): string {
  try {
    return readText(file)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const message =
      code === 'ENOENT' ? 'This file is missing.' : `This file cannot be read (${code}).`
    throw new TrackError([{ file, message }])
  }
}

function versionOf(root: string): string {
  const file = join(root, 'package.json')
  return (existsSync(file) && /"version"\s*:\s*"([^"]+)"/.exec(readText(file))?.[1]) || '0.0.0'
}

/** Reads the manifest of the track in `folder`: by default, the one in this package. */
export async function loadTrack(folder: string = packageRoot): Promise<Track> {
  if (!existsSync(folder)) {
    throw new UsageError(`There is no track at ${folder}: name the folder that holds config.json.`)
  }
  const root = resolve(folder)
  const file = join(root, 'config.json')
  const text = readTrackFile(file)
  const manifest = await prebuilt(['track', text], async () =>
    (await import('./schemas.ts')).parseTrackManifest(file, text),
  )
  return {
    root,
    slug: manifest.slug,
    name: manifest.language,
    blurb: manifest.blurb,
    version: versionOf(root),
    concepts: manifest.concepts.map((concept) => ({
      ...concept,
      folder: join(root, 'concepts', concept.slug),
    })),
    exercises: (['concept', 'practice'] as const).flatMap((kind) =>
      manifest.exercises[kind].map(({ concepts, practices, ...entry }) => ({
        ...entry,
        kind,
        folder: join(root, 'exercises', kind, entry.slug),
        concepts: kind === 'concept' ? concepts : practices,
      })),
    ),
  }
}
