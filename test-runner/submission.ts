import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, isAbsolute, sep } from 'node:path'
import type { Exercise } from '../track/exercise.ts'
import { followImports } from '../track/imports.ts'
import { readText } from '../track/text.ts'
import { defaultLimits } from './limits.ts'
import { slugOfFile } from './locate.ts'

/** A student's files, read once. Grading touches the disk no further. */
export interface Submission {
  /** The solution file's path, as the Grade will name it. */
  readonly path: string
  /** By path from the solution's folder. The solution is under the name that the exercise gives it. */
  readonly files: Readonly<Record<string, string>>
  /** Why the files cannot be graded. */
  readonly refusal?: 'too-large' | 'too-many-files' | 'linked-file' | 'unreadable'
}

class Refusal extends Error {
  constructor(readonly reason: NonNullable<Submission['refusal']>) {
    super(reason)
  }
}

/** Whether `file`, with links followed, is below `folder` and outside its hidden folders. */
function isOwnFile(folder: string, file: string): boolean {
  const path = relative(realpathSync(folder), realpathSync(file))
  const folders = path.split(sep).slice(0, -1)
  return (
    !isAbsolute(path) && !folders.some((name) => name.startsWith('.') || name === 'node_modules')
  )
}

/** A solution as text, with no helper files. */
export function submissionOf(
  exercise: Exercise,
  text: string,
  path: string = exercise.files.solution[0],
): Submission {
  return { path, files: { [exercise.files.solution[0]]: text } }
}

/**
 * Reads a solution and the helpers that it imports from its own folder. Tests, hidden folders,
 * links that lead elsewhere and other solutions to the same exercise are left out.
 */
export function readSubmission(path: string, exercise: Exercise): Submission {
  const folder = dirname(path)
  const [solution, ...otherStubs] = exercise.files.solution
  const used = { bytes: 0, files: 0 }

  const read = (file: string): string => {
    const stats = statSync(file)
    if (!stats.isFile()) throw new Refusal('unreadable')
    if ((used.bytes += stats.size) > defaultLimits.bytes) throw new Refusal('too-large')
    if (++used.files > defaultLimits.files) throw new Refusal('too-many-files')
    return readText(file)
  }
  const readHelper = (name: string): string | undefined => {
    const file = join(folder, name)
    const barred =
      /\.(test|spec)\.ts$/.test(name) ||
      basename(folder) === '.meta' ||
      exercise.files.editor.includes(name) ||
      (!otherStubs.includes(name) && slugOfFile(name, [exercise.slug]) !== undefined)
    return !barred && existsSync(file) && isOwnFile(folder, file) ? read(file) : undefined
  }

  try {
    if (!isOwnFile(folder, path)) throw new Refusal('linked-file')
    const roots: Record<string, string> = { [solution]: read(path) }
    for (const name of otherStubs) roots[name] = readHelper(name) ?? ''
    return { path, files: followImports(roots, readHelper) }
  } catch (error) {
    return { path, files: {}, refusal: error instanceof Refusal ? error.reason : 'unreadable' }
  }
}
