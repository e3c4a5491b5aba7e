import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { nearest, UsageError } from './errors.ts'
import { followImports } from './imports.ts'
import { digest, prebuilt } from './prebuilt.ts'
import type { ExerciseManifest, MentorData } from './schemas.ts'
import { readTrackFile, type ExerciseEntry, type Track } from './track.ts'

export interface Task {
  readonly id: number
  readonly title: string
  /** Empty on a track that does not say which functions a task has. */
  readonly functions: readonly string[]
}

/** An exercise with all that grading needs. Paths use `/` and start at its folder. */
export interface Exercise extends ExerciseEntry {
  readonly blurb: string
  readonly tasks: readonly Task[]
  readonly files: {
    /** The stubs. The first is the solution file. */
    readonly solution: readonly [string, ...string[]]
    /** Given to the student, and always taken from the track. */
    readonly editor: readonly string[]
    readonly tests: readonly string[]
    readonly hiddenTests: readonly string[]
    readonly reference?: string | undefined
    readonly probes?: string | undefined
  }
  /** The text of those files, and of any that they import. */
  readonly sources: Readonly<Record<string, string>>
  readonly mentor: MentorData
  /** Changes whenever a verdict on this exercise might. */
  readonly digest: string
}

const noMentor: MentorData = { mistakes: {}, bans: {}, advice: {}, praise: {}, silence: [] }

function readManifest({ folder }: ExerciseEntry): Promise<ExerciseManifest> {
  const file = join(folder, '.meta', 'config.json')
  const text = readTrackFile(file)
  return prebuilt(['exercise', text], async () =>
    (await import('./schemas.ts')).parseExerciseManifest(file, text),
  )
}

function readMentor({ folder }: ExerciseEntry): Promise<MentorData> {
  const file = join(folder, '.meta', 'mentor.yaml')
  const text = readTrackFile(file)
  return prebuilt(['mentor', text], async () =>
    (await import('./schemas.ts')).parseMentorData(file, text),
  )
}

function tasksOf(entry: ExerciseEntry, manifest: ExerciseManifest): Task[] {
  return (manifest.custom?.tasks ?? [[]]).map((functions, index) => ({
    id: index + 1,
    title: functions.join(', ') || entry.name,
    functions,
  }))
}

/** An exercise's tasks, without reading its code. */
export async function loadTasks(entry: ExerciseEntry): Promise<Task[]> {
  return tasksOf(entry, await readManifest(entry))
}

/**
 * Reads an exercise. One that lists its tasks must have hidden tests, probes, a mentor.yaml and a
 * reference. Any other is graded as a plain Exercism exercise, by its visible tests.
 */
export async function loadExercise(entry: ExerciseEntry): Promise<Exercise> {
  const manifest = await readManifest(entry)
  const ours = manifest.custom?.tasks !== undefined
  const { solution, editor, test, exemplar, example } = manifest.files
  const read = (path: string): string => readTrackFile(join(entry.folder, path))
  const readIfThere = (path: string): string | undefined =>
    existsSync(join(entry.folder, path)) ? read(path) : undefined

  const usual = entry.kind === 'concept' ? '.meta/exemplar.ts' : '.meta/example.ts'
  const reference = exemplar?.[0] ?? example?.[0] ?? usual
  const files: Exercise['files'] = {
    solution,
    editor,
    tests: test,
    hiddenTests: ours ? ['.meta/hidden.test.ts'] : [],
    reference: ours || existsSync(join(entry.folder, reference)) ? reference : undefined,
    probes: ours ? '.meta/probes.ts' : undefined,
  }
  const paths = Object.values(files)
    .flat()
    .filter((path) => path !== undefined)
  const sources = followImports(
    Object.fromEntries(paths.map((path) => [path, read(path)])),
    readIfThere,
  )
  const tasks = tasksOf(entry, manifest)
  const mentor = ours ? await readMentor(entry) : noMentor
  const { blurb } = manifest
  return {
    ...entry,
    blurb,
    tasks,
    files,
    sources,
    mentor,
    digest: digest([tasks, sources, mentor.bans]),
  }
}

/** The exercise that a slug or one of its functions names, and that function's task. */
export async function findExercise(
  track: Track,
  name: string,
): Promise<{ entry: ExerciseEntry; task?: number }> {
  const bySlug = track.exercises.find(({ slug }) => slug === name.toLowerCase())
  if (bySlug) return { entry: bySlug }

  const functions: { name: string; entry: ExerciseEntry; task: number }[] = []
  for (const entry of track.exercises) {
    // A fault in some other exercise must not hide this one.
    for (const task of await loadTasks(entry).catch(() => [])) {
      functions.push(...task.functions.map((each) => ({ name: each, entry, task: task.id })))
    }
  }
  const [match, ...others] = functions.filter((each) => each.name === name)
  if (match && others.length === 0) return { entry: match.entry, task: match.task }
  if (match) {
    const slugs = [match, ...others].map(({ entry }) => entry.slug).join(', ')
    throw new UsageError(`Several exercises have a function "${name}": name one of ${slugs}.`)
  }
  const names = [...track.exercises.map(({ slug }) => slug), ...functions.map((each) => each.name)]
  throw new UsageError(`There is no exercise "${name}": did you mean ${nearest(name, names)}?`)
}
