import { setMaxListeners } from 'node:events'
import type { Grade } from '../test-runner/grade.ts'
import { Grader, type GradeOptions } from '../test-runner/grader.ts'
import type { Processes } from '../test-runner/processes.ts'
import type { Ungraded } from '../test-runner/report/report.ts'
import { readSubmission, type Submission } from '../test-runner/submission.ts'
import { UsageError } from '../track/errors.ts'
import { Parser } from './code/parser.ts'
import type { Job } from './class-files.ts'
import type { Discovery } from './discover.ts'
import { notesFor, withNotes } from './notes/apply.ts'
import type { Note } from './notes/note.ts'
import { runPool, workerCount } from './pool.ts'
import { study, type Studied } from './traits.ts'

export interface Graded {
  readonly grade: Grade
  readonly files: Submission['files']
  /** Present if there are notes to match, or `study` was asked for. */
  readonly traits?: Studied
  /** The notes that reached it. */
  readonly notes: readonly Note[]
}

export type Outcome = Graded | Ungraded

export interface ClassOptions extends GradeOptions {
  readonly trackVersion: string
  /** Already started, for the first worker. */
  readonly processes?: Processes | undefined
  readonly workers?: number | undefined
  readonly notes?: readonly Note[] | undefined
  readonly study?: boolean | undefined
  readonly signal: AbortSignal
  onProgress?(finished: number): void
  /** Called in the order of the jobs. */
  onResult(outcome: Outcome): void
}

/** Grades every job on a pool of warm graders. A fault of ours costs only the job that met it. */
export async function gradeClass(
  { jobs, exercises }: Pick<Discovery, 'jobs' | 'exercises'>,
  options: ClassOptions,
): Promise<void> {
  const { task, seed, limits, signal, notes = [] } = options
  const size = Math.min(jobs.length, workerCount(options.workers))
  // Each worker listens to both, which past ten would print a warning of a leak.
  setMaxListeners(size + 10, signal, process)
  const workers = Array.from(
    { length: size },
    (_, index) => new Grader(options.trackVersion, index === 0 ? options.processes : undefined),
  )
  const parser = new Parser()

  async function gradeJob(grader: Grader, job: Job): Promise<Graded> {
    const exercise = exercises.get(job.exercise)
    if (!exercise || exercise instanceof Error) throw exercise
    const submission = { ...readSubmission(job.file, exercise), path: job.submission }
    const { files } = submission
    const grade = await grader.grade(exercise, submission, { task, seed, limits, signal })
    if (notes.length === 0 && !options.study) return { grade, files, notes }
    const traits = await study(parser, exercise, files, grade)
    const reached = notesFor(notes, traits)
    return { grade: withNotes(grade, traits, reached), files, traits, notes: reached }
  }

  const work = (grader: Grader, job: Job): Promise<Outcome> =>
    gradeJob(grader, job).catch((error: unknown) => {
      if (signal.aborted || error instanceof UsageError) throw error
      const reason = error instanceof Error ? error.message : String(error)
      return { exercise: job.exercise, submission: job.submission, reason }
    })

  try {
    await runPool({ ...options, workers, items: jobs, work })
  } finally {
    for (const each of [...workers, parser]) each.close()
  }
}
