import type { Exercise } from '../track/exercise.ts'
import type { Grade } from './grade.ts'
import type { Limits } from './limits.ts'
import type { Submission } from './submission.ts'

export interface GradeOptions {
  /** Grade this task alone. */
  readonly task?: number | undefined
  readonly seed?: number | undefined
  readonly limits?: Partial<Pick<Limits, 'testMs' | 'submissionMs'>> | undefined
  /** Stops the run; `grade` then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** A warm compiler and sandbox. It grades one submission at a time, in the order asked. */
export declare class Grader {
  constructor(trackVersion: string)
  grade(exercise: Exercise, submission: Submission, options?: GradeOptions): Promise<Grade>
  close(): void
}
