import { findExercise, loadExercise } from '../track/exercise.ts'
import { loadTrack } from '../track/track.ts'
import type { Grade } from './grade.ts'
import { Grader } from './grader.ts'
import { locate } from './locate.ts'
import { readSubmission } from './submission.ts'

export type { Probe } from '../track/probe.ts'
export type { Comment, Example, Grade, TaskResult, TestResult } from './grade.ts'

export interface GradeOptions {
  /** An exercise's slug or one of its functions, where the file's name does not say. */
  readonly exercise?: string | undefined
  /** Grade this task alone. */
  readonly task?: number | undefined
  readonly seed?: number | undefined
  /** The folder of another track. */
  readonly track?: string | undefined
}

/**
 * Grades the solution in a file or an exercise's folder. Rejects with an error named `UsageError`
 * if there is nothing to grade, and with any other if the track or the grader is at fault.
 */
export async function grade(path: string, options: GradeOptions = {}): Promise<Grade> {
  const track = await loadTrack(options.track)
  const chosen =
    options.exercise === undefined ? undefined : await findExercise(track, options.exercise)
  const located = locate(path, track, chosen?.entry)
  const exercise = await loadExercise(located.entry)
  const grader = new Grader(track.version)
  try {
    const task = options.task ?? chosen?.task
    return await grader.grade(exercise, readSubmission(located.path, exercise), {
      task,
      seed: options.seed,
    })
  } finally {
    grader.close()
  }
}
