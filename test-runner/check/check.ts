import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { checkCurriculum } from '../../track/check/curriculum.ts'
import { checkConcept, checkExerciseFolder } from '../../track/check/folders.ts'
import { checkExamples, markdownDocuments } from '../../track/doctest/index.ts'
import { describeFault, TrackError, type Fault } from '../../track/errors.ts'
import { loadExercise, loadTasks } from '../../track/exercise.ts'
import { libraryTypes } from '../../track/library-types.ts'
import type { ExerciseEntry, Track } from '../../track/track.ts'
import { Grader } from '../grader.ts'
import { checkMessages } from './messages.ts'
import { checkSolutions } from './solutions.ts'

export interface CheckOptions {
  /** Check this exercise and the concepts that it teaches, and nothing else. */
  readonly only?: ExerciseEntry | undefined
  /** Write stale introductions again. */
  readonly fix?: boolean | undefined
}

async function checkCode(
  track: Track,
  entry: ExerciseEntry,
  grader: Grader,
): Promise<readonly Fault[]> {
  let messages: Fault[] = []
  try {
    const exercise = await loadExercise(entry)
    if (exercise.files.probes === undefined) {
      return [
        {
          file: join(entry.folder, '.meta', 'config.json'),
          message: "custom.tasks must list each task's functions.",
        },
      ]
    }
    messages = checkMessages(track, exercise)
    return [...messages, ...(await checkSolutions(exercise, grader))]
  } catch (error) {
    if (!(error instanceof TrackError)) throw error
    // A message that does not render stops the grading too, and has been reported.
    return [...messages, ...error.faults.filter(({ file }) => file !== messages[0]?.file)]
  }
}

async function checkAllCode(track: Track, entries: readonly ExerciseEntry[]): Promise<Fault[]> {
  const waiting = [...entries]
  const faults: Fault[] = []
  const work = async (): Promise<void> => {
    const grader = new Grader(track.version)
    try {
      for (let entry = waiting.shift(); entry; entry = waiting.shift())
        faults.push(...(await checkCode(track, entry, grader)))
    } finally {
      grader.close()
    }
  }
  await Promise.all(
    Array.from({ length: Math.min(entries.length, availableParallelism(), 4) }, work),
  )
  return faults
}

/** Every fault in a track, ordered by file. */
export async function checkTrack(
  track: Track,
  { only, fix = false }: CheckOptions = {},
): Promise<Fault[]> {
  const entries = only ? [only] : track.exercises
  const concepts = track.concepts.filter(
    ({ slug }) => !only || (only.kind === 'concept' && only.concepts.includes(slug)),
  )
  const faults = [...(only ? [] : checkCurriculum(track)), ...concepts.flatMap(checkConcept)]
  for (const entry of entries) {
    faults.push(
      ...checkExerciseFolder(track, entry, await loadTasks(entry).catch(() => undefined), fix),
    )
  }
  const documents = [...concepts, ...entries]
    .flatMap(({ folder }) => (existsSync(folder) ? markdownDocuments(folder) : []))
    .filter(({ file }) => !existsSync(`${file}.tpl`))
  faults.push(...checkExamples(documents, libraryTypes()), ...(await checkAllCode(track, entries)))

  const distinct = new Map(faults.map((fault) => [describeFault(fault), fault]))
  return [...distinct.values()].toSorted((a, b) =>
    a.file === b.file ? 0 : a.file < b.file ? -1 : 1,
  )
}
