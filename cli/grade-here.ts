import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { findWorkspace, readManifest } from '../student/workspace.ts'
import { fromHere, say, type TrackOption } from './workspace.ts'

function rememberedTrack(root: string): string | undefined {
  try {
    return readManifest(root).track
  } catch {
    // Grading has no need of the file, so its version does not matter.
    return undefined
  }
}

/** What `kata grade` with no path grades. In a workspace: the exercise we are in, or else all. */
export function defaultPath({ track }: TrackOption): string {
  const root = findWorkspace('.')
  if (root === undefined) return '.'
  // Teachers and CI grade inside workspaces that students wrote, which must not choose the tests.
  const remembered = track === undefined ? rememberedTrack(root) : undefined
  if (remembered !== undefined) {
    const advice = `This workspace was made from another track. To grade by it, add --track "${remembered}".`
    say(advice, process.stderr)
  }
  const [name] = relative(root, '.').split(sep)
  const isExercise = ['.ts', '.test.ts'].some((end) => existsSync(join(root, name, name + end)))
  return fromHere(isExercise ? join(root, name) : root)
}
