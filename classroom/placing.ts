// What a file's name and place say about it.
import { basename, dirname } from 'node:path'
import { slugOfFile } from '../test-runner/locate.ts'
import type { ClassFile, Job, Unplaced } from './class-files.ts'
import { namePrefix } from './students.ts'
import type { Folder } from './walk.ts'

/** A file that its name does not make a solution. */
export interface Leftover extends ClassFile {
  readonly reason: string
  /** TypeScript, in a folder that has no `<slug>.ts`. */
  readonly mayBeSolution: boolean
}

export interface Placed {
  readonly jobs: Job[]
  readonly leftovers: Leftover[]
}

/** What a workspace or a repository holds besides solutions, our own reports included. */
const furniture = [
  /\.(test|spec|d|config)\.[cm]?[jt]s$/i,
  /\.(jsonl?|lock|ya?ml|toml|csv|xml)$/i,
  /^(readme|help|hints|licen[cs]e)(\.\w+)?$|^review\.html$/i,
]

/** `top-scorers (1).ts` and `old-top-scorers.ts` are copies; `ada_17_top-scorers.ts` is Ada's. */
function isCopy(name: string, slug: string): boolean {
  return name !== `${slug}.ts` && /^(|old|new|my|backup|copy of)$/i.test(namePrefix(name, slug))
}

/** Sorts one folder's files into the solutions that their names place, and the rest. */
export function placeByName(files: readonly ClassFile[], slugs: readonly string[]): Placed {
  const names = new Set(files.map(({ path }) => basename(path)))
  const hasSolution = slugs.some((slug) => names.has(`${slug}.ts`))
  const placed: Placed = { jobs: [], leftovers: [] }
  for (const { path, file } of files) {
    const name = basename(path)
    const exercise = slugOfFile(name, slugs)
    if (exercise !== undefined && names.has(`${exercise}.ts`) && isCopy(name, exercise)) {
      const reason = `${exercise}.ts beside it is graded instead`
      placed.leftovers.push({ path, file, reason, mayBeSolution: false })
    } else if (exercise !== undefined) {
      placed.jobs.push({ submission: path, file, exercise })
    } else if (!furniture.some((pattern) => pattern.test(name))) {
      const isCode = /\.ts$/i.test(name)
      const reason = isCode ? 'its name gives no exercise' : 'it is no .ts file'
      placed.leftovers.push({ path, file, reason, mayBeSolution: isCode && !hasSolution })
    }
  }
  return placed
}

/** What `kata feedback` leaves in the class's folder when it is run there. */
export function isFeedbackFolder({ path, files }: Folder): boolean {
  return basename(path) === 'feedback' && files.every((file) => file.path.endsWith('.md'))
}

export function foldersAbove(paths: readonly string[]): Set<string> {
  const folders = new Set<string>()
  for (const path of paths) {
    for (let up = dirname(path); !folders.has(up); up = dirname(up)) folders.add(up)
  }
  return folders
}

/** Folders beside the students' that hold nothing to grade or to name: a student who sent no work. */
export function emptyHanded(
  folders: readonly string[],
  solutions: readonly string[],
  otherFiles: readonly string[],
): Unplaced[] {
  const withWork = foldersAbove(solutions)
  const withFiles = foldersAbove(otherFiles)
  const classes = new Set(folders.filter((path) => withWork.has(path)).map(dirname))
  return folders
    .filter((path) => classes.has(dirname(path)) && !withWork.has(path) && !withFiles.has(path))
    .map((path) => ({ path, reason: 'this folder holds no solution' }))
}
