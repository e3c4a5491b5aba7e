import { join } from 'node:path'
import type { Grade } from '../test-runner/grade.ts'
import { entriesOf, isFields, readStored, textOf, writeStored } from './stored.ts'
import { ownFolder, type Workspace } from './workspace.ts'

/** What we keep of a Grade. */
export interface Result {
  /** A digest of the solution, the exercise and the grader. The result holds only for those. */
  readonly of: string
  readonly verdict: Grade['verdict']
  readonly earned: number
  /** The task to work on: the first that fails, or else the first not started. */
  readonly task?: number | undefined
}

export interface Progress {
  /** The slug of the exercise last worked on. */
  current: string | undefined
  readonly results: Map<string, Result>
  /** How many hints have been shown, by `slug/task`. */
  readonly hints: Map<string, number>
}

const progressFile = ({ root }: Workspace): string => join(root, ownFolder, 'progress.json')

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0

function isResult(value: unknown): value is Result {
  return (
    isFields(value) &&
    typeof value.of === 'string' &&
    (value.verdict === 'pass' || value.verdict === 'fail' || value.verdict === 'error') &&
    isCount(value.earned) &&
    (value.task === undefined || isCount(value.task))
  )
}

/** The stored progress. Whatever is damaged is left out, and comes back by regrading. */
export function readProgress(workspace: Workspace): Progress {
  const fields = readStored(progressFile(workspace))
  return {
    current: textOf(fields.current),
    results: entriesOf(fields.results, isResult),
    hints: entriesOf(fields.hints, isCount),
  }
}

/**
 * Changes the stored progress. There is no lock to go stale: the file is read just before it is
 * replaced, and a result that another terminal overwrites in that instant is graded again.
 */
export function changeProgress(workspace: Workspace, change: (progress: Progress) => void): void {
  const progress = readProgress(workspace)
  change(progress)
  try {
    writeStored(progressFile(workspace), progress, false)
  } catch (error) {
    workspace.warn(`Progress was not saved. ${(error as Error).message}`)
  }
}
