import type { Exercise, Task } from '../track/exercise.ts'
import type { Compiler } from './compile/compiler.ts'
import type { Limits } from './limits.ts'
import type { SandboxProcess } from './sandbox/process.ts'
import type { Job, Suite } from './sandbox/protocol.ts'
import { runJob, type Run } from './sandbox/run.ts'
import type { Submission } from './submission.ts'
import type { Stopwatch } from './watchdog.ts'

/** One submission to grade, with everything that the pipeline's stages share. */
export interface Assignment {
  readonly exercise: Exercise
  readonly submission: Submission
  readonly suite: Suite
  /** The tasks that count. */
  readonly tasks: readonly Task[]
  /** False when one task was asked for. */
  readonly wholeExercise: boolean
  readonly trackVersion: string
  readonly seed: number
  readonly limits: Limits
  readonly standIn: Job['standIn']
  readonly compiler: Compiler
  readonly sandbox: () => SandboxProcess
  readonly clock: Stopwatch
}

/** Runs compiled modules against the assignment's tests, within what is left of its time. */
export function runModules(
  assignment: Assignment,
  student: Job['student'],
  changes: Partial<Job> = {},
): Promise<Run> {
  const { suite, seed, standIn, limits, tasks, sandbox, clock } = assignment
  const { testMs, memoryMb, output } = limits
  const job = {
    suite,
    student,
    seed,
    standIn,
    testMs,
    memoryMb,
    output,
    tasks: tasks.map(({ id }) => id),
  }
  return runJob(sandbox, { ...job, ...changes }, { clock, deadline: limits.submissionMs })
}
