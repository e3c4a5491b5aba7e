import { statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { locate, requirePath } from '../test-runner/locate.ts'
import { readSubmission } from '../test-runner/submission.ts'
import { loadExercise, type Exercise } from '../track/exercise.ts'
import type { ExerciseEntry, Track } from '../track/track.ts'
import type { ClassFile, Job, Scratch, Unplaced } from './class-files.ts'
import { withUploadedNames } from './downloads.ts'
import { emptyHanded, foldersAbove, isFeedbackFolder, placeByName, type Placed } from './placing.ts'
import { bySubmission } from './students.ts'
import { isArchive, walk } from './walk.ts'

export interface Discovery {
  /** Ordered by submission path. */
  readonly jobs: readonly Job[]
  readonly unplaced: readonly Unplaced[]
  /** By slug. An exercise that the track has broken gives its error, and costs only its own jobs. */
  readonly exercises: ReadonlyMap<string, Exercise | Error>
}

/** Whether a file that its name does not place has any of the exercise's functions. */
function attempts(file: string, exercise: Exercise): boolean {
  const functions = exercise.tasks.flatMap((task) => task.functions)
  const text = readSubmission(file, exercise).files[exercise.files.solution[0]] ?? ''
  return functions.length === 0 || functions.some((name) => text.includes(name))
}

/** The files that the solutions above any `leftovers` import, or that the track gave them. */
function helpersOf(
  jobs: readonly Job[],
  exercises: Discovery['exercises'],
  leftovers: readonly ClassFile[],
): Set<string> {
  const folders = foldersAbove(leftovers.map(({ file }) => file))
  const helpers = jobs.flatMap(({ file, exercise: slug }) => {
    const exercise = exercises.get(slug)
    if (!exercise || exercise instanceof Error || !folders.has(dirname(file))) return []
    const [, ...imported] = Object.keys(readSubmission(file, exercise).files)
    return [...imported, ...exercise.files.editor].map((name) => join(dirname(file), name))
  })
  return new Set(helpers)
}

async function survey(
  paths: readonly string[],
  track: Track,
  scratch: Scratch,
  chosen: ExerciseEntry | undefined,
): Promise<Placed & { folders: string[]; unreadable: Unplaced[] }> {
  const slugs = track.exercises.map(({ slug }) => slug)
  const placed: Placed[] = []
  const folders: string[] = []
  const unreadable: Unplaced[][] = []
  for (const path of paths) {
    requirePath(path)
    const isFolder = statSync(path).isDirectory()
    if (isFolder || isArchive(path)) {
      const found = await walk(path, !isFolder, scratch)
      for (const folder of found.folders.filter((each) => !isFeedbackFolder(each))) {
        placed.push(placeByName(withUploadedNames(folder.files, scratch), slugs))
        if (folder.path !== path) folders.push(folder.path)
      }
      unreadable.push(found.unplaced)
    } else {
      const exercise = locate(path, track, chosen).entry.slug
      placed.push({ jobs: [{ submission: path, file: path, exercise }], leftovers: [] })
    }
  }
  return {
    jobs: placed.flatMap(({ jobs }) => jobs),
    leftovers: placed.flatMap(({ leftovers }) => leftovers),
    folders,
    unreadable: unreadable.flat(),
  }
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
  const {
    jobs: named,
    leftovers,
    folders,
    unreadable,
  } = await survey(paths, track, scratch, chosen)
  const guessed = leftovers.flatMap(({ path, file, mayBeSolution }): Job[] => {
    const folder = basename(dirname(resolve(path)))
    const entry = track.exercises.find(({ slug }) => slug === folder) ?? chosen
    return mayBeSolution && entry ? [{ submission: path, file, exercise: entry.slug }] : []
  })
  const exercises = new Map<string, Exercise | Error>()
  const needed = new Set([...named, ...guessed].map(({ exercise }) => exercise))
  for (const entry of track.exercises.filter(({ slug }) => needed.has(slug))) {
    exercises.set(entry.slug, await loadExercise(entry).catch((error: Error) => error))
  }

  const helpers = helpersOf([...named, ...guessed], exercises, leftovers)
  const attempted = guessed.filter(({ file, exercise: slug }) => {
    const exercise = exercises.get(slug)
    if (!exercise || helpers.has(file)) return false
    return exercise instanceof Error || attempts(file, exercise)
  })
  const solutions = [...named, ...attempted]
  const used = new Set([...helpers, ...solutions.map(({ file }) => file)])
  const unplaced = [
    ...unreadable,
    ...leftovers
      .filter(({ file }) => !used.has(file))
      .map(({ path, reason }) => ({ path, reason })),
    ...emptyHanded(
      folders,
      solutions.map(({ submission }) => submission),
      [...leftovers, ...unreadable].map(({ path }) => path),
    ),
  ]

  const wanted = solutions.filter(({ exercise }) => !chosen || exercise === chosen.slug)
  const jobs = [...new Map(wanted.map((job) => [resolve(job.submission), job])).values()]
  const graded = new Set(jobs.map(({ exercise }) => exercise))
  return {
    jobs: jobs.toSorted(bySubmission),
    unplaced: unplaced.toSorted((a, b) => (a.path < b.path ? -1 : 1)),
    exercises: new Map([...exercises].filter(([slug]) => graded.has(slug))),
  }
}
