import { existsSync } from 'node:fs'
import type { Grade } from '../test-runner/grade.ts'
import { readSubmission, type Submission } from '../test-runner/submission.ts'
import { UsageError } from '../track/errors.ts'
import { loadExercise, type Exercise } from '../track/exercise.ts'
import { builtFile } from '../track/package.ts'
import { digest } from '../track/prebuilt.ts'
import { readText } from '../track/text.ts'
import type { ExerciseEntry } from '../track/track.ts'
import type { Result } from './progress.ts'
import { isOwnTrack, solutionPath, type Workspace } from './workspace.ts'

/** An exercise's solution as it stands on the disk. */
export interface Attempt {
  readonly exercise: Exercise
  readonly submission: Submission
  readonly state: 'missing' | 'untouched' | 'edited'
  /** Changes whenever the Grade might. */
  readonly digest: string
}

let build: string | undefined

/**
 * A digest of a solution's files and of all that judges them. The build's stamp covers the grader
 * and this package's own exercises, so `exercise` is needed only on another track.
 */
export function attemptDigest(files: Submission['files'], exercise?: Exercise): string {
  build ??= readText(builtFile('.stamp'))
  return digest([files, build, exercise?.digest])
}

export async function readAttempt(workspace: Workspace, entry: ExerciseEntry): Promise<Attempt> {
  const exercise = await loadExercise(entry)
  const submission = readSubmission(solutionPath(workspace, exercise), exercise)
  const { files, path } = submission
  const isStub = exercise.files.solution.every((name) => files[name] === exercise.sources[name])
  return {
    exercise,
    submission,
    state: !existsSync(path) ? 'missing' : isStub ? 'untouched' : 'edited',
    digest: attemptDigest(files, isOwnTrack(workspace.track) ? undefined : exercise),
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
