import { existsSync } from 'node:fs'
import type { Grade } from '../test-runner/grade.ts'
import { readSubmission, type Submission } from '../test-runner/submission.ts'
import { UsageError } from '../track/errors.ts'
import { loadExercise, type Exercise } from '../track/exercise.ts'
import { digest } from '../track/prebuilt.ts'
import type { ExerciseEntry } from '../track/track.ts'
import type { Result } from './progress.ts'
import { releaseOf, solutionPath, type Workspace } from './workspace.ts'

/** An exercise's solution as it stands on the disk. */
export interface Attempt {
  readonly exercise: Exercise
  readonly submission: Submission
  readonly state: 'missing' | 'untouched' | 'edited'
  /** Changes whenever the Grade might. */
  readonly digest: string
}

export async function readAttempt(workspace: Workspace, entry: ExerciseEntry): Promise<Attempt> {
  const exercise = await loadExercise(entry)
  const submission = readSubmission(solutionPath(workspace, exercise), exercise)
  const { files, refusal, path } = submission
  const isStub = exercise.files.solution.every((name) => files[name] === exercise.sources[name])
  return {
    exercise,
    submission,
    state: !existsSync(path) ? 'missing' : isStub ? 'untouched' : 'edited',
    digest: digest([files, refusal, exercise.digest, releaseOf(workspace.track)]),
  }
}

export function requireSolution({ state, submission, exercise }: Attempt): void {
  if (state !== 'missing') return
  throw new UsageError(
    `${submission.path} is missing: put it back, or run kata reset ${exercise.slug} for a new one.`,
  )
}

export function resultOf(attempt: Attempt, { verdict, score, tasks }: Grade): Result {
  const task =
    tasks.find(({ status }) => status === 'fail' || status === 'timeout') ??
    tasks.find(({ status }) => status === 'todo')
  return { of: attempt.digest, verdict, earned: score.earned, task: task?.id }
}
