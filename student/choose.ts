import { findExercise } from '../track/exercise.ts'
import { UsageError } from '../track/errors.ts'
import type { ExerciseEntry } from '../track/track.ts'
import { suggested } from './order.ts'
import { readProgress } from './progress.ts'
import { standings } from './standings.ts'
import { exerciseAt, type Workspace } from './workspace.ts'

/**
 * The exercise that a command is about: the one named, the one whose folder the student is in, or
 * the one last worked on. With `onward`, a finished one gives way to the suggested next.
 */
export async function chooseExercise(
  workspace: Workspace,
  { name, folder, onward }: { name: string | undefined; folder: string; onward: boolean },
): Promise<{ entry: ExerciseEntry; task?: number }> {
  // A shell completes a folder's name with a slash.
  if (name !== undefined) return findExercise(workspace.track, name.replace(/^\.[\\/]|[\\/]$/g, ''))
  const here = exerciseAt(workspace, folder)
  if (here) return { entry: here }

  const all = await standings(workspace)
  const { current } = readProgress(workspace)
  const last = workspace.exercises.find(({ slug }) => slug === current)
  const next = suggested(all, current)
  const entry = (onward ? (next ?? last) : (last ?? next)) ?? workspace.exercises.at(0)
  if (!entry) throw new UsageError('This track has no exercises yet: add one with kata new.')
  return { entry }
}
