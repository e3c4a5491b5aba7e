import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Grader } from '../test-runner/grader.ts'
import { loadTasks } from '../track/exercise.ts'
import { digest } from '../track/prebuilt.ts'
import { readText } from '../track/text.ts'
import type { ExerciseEntry } from '../track/track.ts'
import { attemptDigest, readAttempt, resultOf, type Attempt } from './attempt.ts'
import { changeProgress, readProgress, type Result } from './progress.ts'
import { readManifest, type Workspace } from './workspace.ts'

/** How far the student is with one exercise. */
export interface Standing {
  readonly entry: ExerciseEntry
  readonly status: 'missing' | 'todo' | 'started' | 'done'
  readonly score: { readonly earned: number; readonly possible: number }
  readonly result?: Result | undefined
  /** Work that has changed since its last result. It counts as started until it is graded. */
  readonly ungraded?: Attempt | undefined
}

function gradedStanding(entry: ExerciseEntry, possible: number, result: Result): Standing {
  const status = result.verdict === 'pass' ? 'done' : 'started'
  return { entry, status, score: { earned: result.earned, possible }, result }
}

export function standingOf(attempt: Attempt, recorded: Result | undefined): Standing {
  const { exercise: entry, state } = attempt
  const score = { earned: 0, possible: entry.tasks.length }
  if (state !== 'edited') return { entry, status: state === 'missing' ? state : 'todo', score }
  if (recorded?.of !== attempt.digest) return { entry, status: 'started', score, ungraded: attempt }
  return gradedStanding(entry, score.possible, recorded)
}

/** A solution's text, if that one file is all there is to it. */
function loneSolution(path: string): string | undefined {
  try {
    const text = readText(path)
    return /['"]\.\.?[/'"]/.test(text) ? undefined : text
  } catch {
    return undefined
  }
}

/** The standings as far as they are known without grading. */
export async function knownStandings(
  workspace: Workspace,
  entries: readonly ExerciseEntry[] = workspace.exercises,
): Promise<Standing[]> {
  const { results } = readProgress(workspace)
  const given = readManifest(workspace.root).files
  const standing = async (entry: ExerciseEntry): Promise<Standing> => {
    const name = `${entry.slug}.ts`
    const result = results.get(entry.slug)
    // Most files are as we gave them or last graded them, which shows without loading the exercise.
    const text = loneSolution(join(workspace.root, entry.slug, name))
    if (text !== undefined) {
      const possible = (await loadTasks(entry)).length
      if (given.get(`${entry.slug}/${name}`) === digest(text)) {
        return { entry, status: 'todo', score: { earned: 0, possible } }
      }
      if (result?.of === attemptDigest({ [name]: text }))
        return gradedStanding(entry, possible, result)
    }
    return standingOf(await readAttempt(workspace, entry), result)
  }
  return Promise.all(entries.map(standing))
}

/** Grades an attempt and records the result. */
export async function regrade(
  workspace: Workspace,
  grader: Grader,
  attempt: Attempt,
  signal?: AbortSignal,
): Promise<Standing> {
  const { exercise, submission } = attempt
  const result = resultOf(attempt, await grader.grade(exercise, submission, { signal }))
  changeProgress(workspace, ({ results }) => results.set(exercise.slug, result))
  return standingOf(attempt, result)
}

function savedAt({ submission }: Attempt): number {
  return statSync(submission.path, { throwIfNoEntry: false })?.mtimeMs ?? 0
}

/** The true standings: whatever has changed since its last result is graded again. */
export async function standings(
  workspace: Workspace,
  entries?: readonly ExerciseEntry[],
): Promise<Standing[]> {
  const all = await knownStandings(workspace, entries)
  const changed = all.flatMap(({ ungraded }) => ungraded ?? [])
  if (changed.length === 0) return all

  const { Grader } = await import('../test-runner/grader.ts')
  const grader = new Grader(workspace.track.version)
  try {
    for (const [index, { ungraded }] of all.entries()) {
      if (ungraded) all[index] = await regrade(workspace, grader, ungraded)
    }
  } finally {
    grader.close()
  }
  const [latest] = changed.toSorted((a, b) => savedAt(b) - savedAt(a))
  changeProgress(workspace, (progress) => (progress.current = latest.exercise.slug))
  return all
}
