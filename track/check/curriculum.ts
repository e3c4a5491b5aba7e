import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Fault } from '../errors.ts'
import { readTrackFile, type ExerciseEntry, type Track } from '../track.ts'
import { faultsIn, faultsOf, readData, repeated } from './faults.ts'
import { docsManifest, trackManifest, type FullManifest } from './manifests.ts'

const platformDocs = [
  ...['ABOUT.md', 'INSTALLATION.md', 'LEARNING.md', 'RESOURCES.md', 'TESTS.md', 'SNIPPET.txt'].map(
    (name) => `docs/${name}`,
  ),
  'exercises/shared/.docs/help.md',
  'exercises/shared/.docs/tests.md',
]

function needsItself(exercise: ExerciseEntry, teachers: readonly ExerciseEntry[]): boolean {
  const needed = new Set(exercise.prerequisites)
  for (const concept of needed) {
    for (const each of teachers.find(({ concepts }) => concepts.includes(concept))?.prerequisites ??
      [])
      needed.add(each)
  }
  return exercise.concepts.some((concept) => needed.has(concept))
}

function relations({ concepts, exercises }: Track): (string | false)[] {
  const declared = concepts.map(({ slug }) => slug)
  const live = exercises.filter(({ status }) => status !== 'deprecated')
  const teachers = live.filter(({ kind }) => kind === 'concept')
  const taught = teachers.flatMap((exercise) => exercise.concepts)
  const roots = teachers.filter(({ prerequisites }) => prerequisites.length === 0)
  return [
    ...repeated(declared).map((slug) => `Two concepts have the slug ${slug}.`),
    ...repeated(exercises.map(({ slug }) => slug)).map(
      (slug) => `Two exercises have the slug ${slug}.`,
    ),
    ...repeated(taught).map((slug) => `Two exercises teach ${slug}.`),
    roots.length > 1 &&
      `Only one concept exercise may lack prerequisites, and these do: ${roots.map(({ slug }) => slug).join(', ')}.`,
    ...teachers.flatMap((exercise) => [
      exercise.concepts.length === 0 && `${exercise.slug} teaches no concept.`,
      needsItself(exercise, teachers) && `The prerequisites of ${exercise.slug} lead back to it.`,
    ]),
    ...live.flatMap(({ slug, concepts: own, prerequisites }) => [
      ...own.map(
        (each) =>
          !declared.includes(each) && `${slug} names the concept ${each}, which is not declared.`,
      ),
      ...prerequisites.map(
        (each) => !taught.includes(each) && `${slug} requires ${each}, which no exercise teaches.`,
      ),
    ]),
    ...exercises.map(
      (each) =>
        !live.includes(each) &&
        each.concepts.length + each.prerequisites.length > 0 &&
        `${each.slug} is deprecated, so it may name no concepts.`,
    ),
  ]
}

function unlistedFolders({ root, concepts, exercises }: Track): Fault[] {
  const listed = [...concepts, ...exercises].map(({ folder }) => folder)
  return [
    join(root, 'concepts'),
    join(root, 'exercises', 'concept'),
    join(root, 'exercises', 'practice'),
  ]
    .filter((parent) => existsSync(parent))
    .flatMap((parent) =>
      readdirSync(parent, { withFileTypes: true })
        .filter((each) => each.isDirectory())
        .map(({ name }) => join(parent, name)),
    )
    .flatMap((folder) =>
      faultsIn(folder, [!listed.includes(folder) && 'config.json does not list this folder.']),
    )
}

/** What only a track that is active on Exercism needs. */
function platformFaults({ root, exercises }: Track): Fault[] {
  const hello = exercises.find(({ slug, kind }) => slug === 'hello-world' && kind === 'practice')
  const listedDocs = (): Fault[] => {
    const file = join(root, 'docs', 'config.json')
    return faultsIn(
      file,
      readData(file, docsManifest).docs.map(
        ({ path }) => !existsSync(join(root, path)) && `${path} does not exist.`,
      ),
    )
  }
  return [
    ...faultsIn(join(root, 'config.json'), [
      (hello?.status !== 'active' || hello.prerequisites.length > 0) &&
        'An active track needs an active practice exercise hello-world, with no prerequisites.',
    ]),
    ...platformDocs
      .map((path) => join(root, path))
      .flatMap((file) =>
        faultsOf(() =>
          faultsIn(file, [readTrackFile(file).trim() === '' && 'This file is empty.']),
        ),
      ),
    ...faultsOf(listedDocs),
  ]
}

function manifestFaults(
  track: Track,
  file: string,
  { active, concepts, exercises }: FullManifest,
): Fault[] {
  const uuids = [...concepts, ...exercises.concept, ...exercises.practice].map(({ uuid }) => uuid)
  return [
    ...faultsIn(
      file,
      repeated(uuids).map((uuid) => `The UUID ${uuid} is used twice.`),
    ),
    ...(active ? platformFaults(track) : []),
  ]
}

/** Checks config.json, and that the track's folders agree with it. */
export function checkCurriculum(track: Track): Fault[] {
  const file = join(track.root, 'config.json')
  return [
    ...faultsOf(() => manifestFaults(track, file, readData(file, trackManifest))),
    ...faultsIn(file, relations(track)),
    ...unlistedFolders(track),
  ]
}
