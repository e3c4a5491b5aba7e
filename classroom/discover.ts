import { statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { locate, requirePath, slugOfFile } from '../test-runner/locate.ts'
import { readSubmission } from '../test-runner/submission.ts'
import { loadExercise, type Exercise } from '../track/exercise.ts'
import type { ExerciseEntry, Track } from '../track/track.ts'
import type { ClassFile, Scratch, Unplaced } from './class-files.ts'
import { bySubmission, namePrefix } from './students.ts'
import { isArchive, walk } from './walk.ts'

/** One solution to grade. */
export interface Job {
  /** The path that its Grade will name. */
  readonly submission: string
  readonly file: string
  readonly exercise: string
}

export interface Discovery {
  /** Ordered by submission path. */
  readonly jobs: readonly Job[]
  readonly unplaced: readonly Unplaced[]
  /** By slug. An exercise that the track has broken gives its error, and costs only its own jobs. */
  readonly exercises: ReadonlyMap<string, Exercise | Error>
}

/** What a workspace or a repository holds besides solutions. */
const furniture =
  /\.(test|spec|d|config)\.[cm]?[jt]s$|\.(json|lock|ya?ml|toml)$|^(readme|help|hints|licen[cs]e)(\.\w+)?$/i

const folderName = ({ path }: ClassFile): string => basename(dirname(resolve(path)))

/** Sorts one folder's files into solutions that their names place, and the rest. */
function placeByName(
  files: readonly ClassFile[],
  slugs: readonly string[],
): { jobs: Job[]; rest: (ClassFile & { reason?: string; alone: boolean })[] } {
  const names = new Set(files.map(({ path }) => basename(path)))
  const alone = !slugs.some((slug) => names.has(`${slug}.ts`))
  const placed: ReturnType<typeof placeByName> = { jobs: [], rest: [] }
  for (const { path, file } of files) {
    const name = basename(path)
    const exercise = slugOfFile(name, slugs)
    const exact = `${exercise}.ts`
    if (exercise === undefined) {
      if (!furniture.test(name)) placed.rest.push({ path, file, alone })
    } else if (name !== exact && names.has(exact) && isCopy(name, exercise)) {
      placed.rest.push({ path, file, alone, reason: `${exact} beside it is graded instead` })
    } else {
      placed.jobs.push({ submission: path, file, exercise })
    }
  }
  return placed
}

/** `top-scorers (1).ts` and `old-top-scorers.ts` are copies; `ada_17_top-scorers.ts` is Ada's. */
function isCopy(name: string, slug: string): boolean {
  return /^(|old|new|my|backup|copy of)$/i.test(namePrefix(name, slug))
}

/** Whether a file that its name does not place has any of the exercise's functions. */
function attempts(file: string, exercise: Exercise): boolean {
  const functions = exercise.tasks.flatMap((task) => task.functions)
  const text = readSubmission(file, exercise).files[exercise.files.solution[0]] ?? ''
  return functions.length === 0 || functions.some((name) => text.includes(name))
}

/** The files that the solutions in and above `folders` import, or that the track gave them. */
function helpersOf(
  jobs: readonly Job[],
  exercises: Discovery['exercises'],
  leftovers: readonly ClassFile[],
): Set<string> {
  const folders = new Set<string>()
  for (const { file } of leftovers) {
    for (let up = dirname(file); !folders.has(up); up = dirname(up)) folders.add(up)
  }
  const helpers = jobs.flatMap(({ file, exercise: slug }) => {
    const exercise = exercises.get(slug)
    if (!exercise || exercise instanceof Error || !folders.has(dirname(file))) return []
    const [, ...imported] = Object.keys(readSubmission(file, exercise).files)
    return [...imported, ...exercise.files.editor].map((name) => join(dirname(file), name))
  })
  return new Set(helpers)
}

/**
 * Finds the solutions in files, folders and zip archives. With `chosen`, it finds that exercise's
 * alone, and files of any name that attempt it, as in a flat folder of `ada.ts` and `bob.ts`.
 */
export async function discover(
  paths: readonly string[],
  track: Track,
  scratch: Scratch,
  chosen?: ExerciseEntry,
): Promise<Discovery> {
  const slugs = track.exercises.map(({ slug }) => slug)
  const placed: ReturnType<typeof placeByName>[] = []
  const unplaced: Unplaced[] = []
  for (const path of paths) {
    requirePath(path)
    const isFolder = statSync(path).isDirectory()
    if (isFolder || isArchive(path)) {
      const found = await walk(path, !isFolder, scratch)
      for (const files of found.folders) placed.push(placeByName(files, slugs))
      unplaced.push(...found.unplaced)
    } else {
      const exercise = locate(path, track, chosen).entry.slug
      placed.push({ jobs: [{ submission: path, file: path, exercise }], rest: [] })
    }
  }

  const rest = placed.flatMap((each) => each.rest)
  const named = placed.flatMap((each) => each.jobs)
  const guessed = rest.flatMap((each): Job[] => {
    const exercise = slugs.includes(folderName(each)) ? folderName(each) : chosen?.slug
    if (!each.alone || !each.path.endsWith('.ts') || exercise === undefined) return []
    return [{ submission: each.path, file: each.file, exercise }]
  })
  const exercises = new Map<string, Exercise | Error>()
  const needed = new Set([...named, ...guessed].map(({ exercise }) => exercise))
  for (const entry of track.exercises.filter(({ slug }) => needed.has(slug))) {
    exercises.set(entry.slug, await loadExercise(entry).catch((error: Error) => error))
  }

  const helpers = helpersOf([...named, ...guessed], exercises, rest)
  const attempted = guessed.filter(({ file, exercise: slug }) => {
    const exercise = exercises.get(slug)
    if (!exercise || helpers.has(file)) return false
    return exercise instanceof Error || attempts(file, exercise)
  })
  const used = new Set([...helpers, ...attempted.map(({ file }) => file)])
  for (const { path, reason } of rest.filter(({ file }) => !used.has(file))) {
    const usual = /\.ts$/i.test(path) ? 'its name gives no exercise' : 'it is no .ts file'
    unplaced.push({ path, reason: reason ?? usual })
  }

  const wanted = [...named, ...attempted].filter((job) => !chosen || job.exercise === chosen.slug)
  const distinct = new Map(wanted.map((job) => [resolve(job.submission), job]))
  const jobs = [...distinct.values()].toSorted(bySubmission)
  const graded = new Set(jobs.map(({ exercise }) => exercise))
  return {
    jobs,
    unplaced: unplaced.toSorted((a, b) => (a.path < b.path ? -1 : 1)),
    exercises: new Map([...exercises].filter(([slug]) => graded.has(slug))),
  }
}
