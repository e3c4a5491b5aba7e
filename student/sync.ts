// Brings a workspace in line with its track: `kata init`, `kata update` and `kata reset`.
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { loadExercise, type Exercise } from '../track/exercise.ts'
import { digest } from '../track/prebuilt.ts'
import { readText } from '../track/text.ts'
import { backUp } from './backup.ts'
import { exerciseContents, libraryContents, rootContents, type Contents } from './contents.ts'
import { diskFailure, writeWhole } from './disk.ts'
import { changeProgress, readProgress } from './progress.ts'
import {
  isOwnTrack,
  ownFolder,
  readManifest,
  releaseOf,
  solutionPath,
  writeManifest,
  type Workspace,
} from './workspace.ts'

/** Paths start at the workspace's root, apart from the two folders. */
export interface Changes {
  /** The slugs of exercises that the workspace did not have. */
  readonly exercises: readonly string[]
  readonly added: readonly string[]
  readonly refreshed: readonly string[]
  /** Changed both by the student and by the track. The track's version is in `incoming`. */
  readonly kept: readonly string[]
  readonly library: boolean
  readonly incoming: string
  readonly backup: string | undefined
}

interface Comparison {
  readonly path: string
  readonly wanted: string
  readonly found: string | undefined
}

/** The files that are not as `contents` has them. Line ends and encodings do not count. */
function differences(root: string, contents: Contents): Comparison[] {
  const read = (file: string): string | undefined => {
    try {
      return existsSync(file) ? readText(file) : undefined
    } catch (error) {
      throw diskFailure('read', file, error)
    }
  }
  return Object.entries(contents)
    .map(([path, text]) => ({
      path,
      wanted: text.replaceAll('\r\n', '\n'),
      found: read(join(root, path)),
    }))
    .filter(({ wanted, found }) => wanted !== found)
}

/** A stub under the usual name would hide a renamed solution, so the stub takes the new name. */
function contentsIn(workspace: Workspace, exercise: Exercise): Contents {
  const { slug, files } = exercise
  const contents = exerciseContents(exercise)
  const name = basename(solutionPath(workspace, exercise))
  if (name === basename(files.solution[0])) return contents
  const { [`${slug}/${files.solution[0]}`]: stub, ...others } = contents
  return { ...others, [`${slug}/${name}`]: stub }
}

const pathsOf = (files: readonly Comparison[]): string[] => files.map(({ path }) => path)
const isThere = ({ found }: Comparison): boolean => found !== undefined

/** Writes files once all that they replace is safe, and returns the backup's folder. */
function replace(root: string, files: readonly Comparison[]): string | undefined {
  const backup = backUp(root, pathsOf(files.filter(isThere)))
  for (const file of files) writeWhole(join(root, file.path), file.wanted, isThere(file))
  return backup
}

function digestsOf(contents: Contents): [string, string][] {
  return Object.entries(contents).map(([path, text]) => [
    path,
    digest(text.replaceAll('\r\n', '\n')),
  ])
}

/** Adds what is missing and refreshes what the student has not changed. It deletes nothing. */
export async function syncWorkspace(workspace: Workspace): Promise<Changes> {
  const { root, track } = workspace
  // Progress from a newer version must stop us before we write.
  readProgress(workspace)
  const given = readManifest(root).files
  const exercises = await Promise.all(workspace.exercises.map(loadExercise))
  const fresh = exercises.map(({ slug }) => slug).filter((slug) => !existsSync(join(root, slug)))
  const parts = exercises.map((exercise) => contentsIn(workspace, exercise))
  const contents: Contents = Object.assign(rootContents(), ...parts)

  const library = differences(root, libraryContents())
  const differing = differences(root, contents)
  const added = differing.filter((file) => !isThere(file))
  const refreshed = differing.filter(
    (file) => isThere(file) && digest(file.found) === given.get(file.path),
  )
  const kept = differing.filter(
    (file) =>
      isThere(file) && !refreshed.includes(file) && digest(file.wanted) !== given.get(file.path),
  )

  const backup = replace(root, [...library, ...added, ...refreshed])
  const incoming = join(root, ownFolder, 'incoming')
  for (const { path, wanted } of kept) writeWhole(join(incoming, path), wanted, false)
  const files = new Map([...given, ...digestsOf(contents)])
  writeManifest(root, {
    track: isOwnTrack(track) ? undefined : track.root,
    release: releaseOf(track),
    files,
  })
  return {
    exercises: fresh,
    added: pathsOf(added).filter((path) => !fresh.includes(path.split('/')[0])),
    refreshed: pathsOf(refreshed),
    kept: pathsOf(kept),
    library: library.length > 0,
    incoming,
    backup,
  }
}

/** The files that a reset would replace. */
export function editedFiles(workspace: Workspace, exercise: Exercise): string[] {
  return pathsOf(differences(workspace.root, contentsIn(workspace, exercise)).filter(isThere))
}

/** Gives an exercise its first files and hints again, and returns the backup's folder. */
export function resetExercise(workspace: Workspace, exercise: Exercise): string | undefined {
  const { root } = workspace
  readProgress(workspace)
  const manifest = readManifest(root)
  const contents = contentsIn(workspace, exercise)
  const backup = replace(root, differences(root, contents))
  try {
    writeManifest(root, {
      ...manifest,
      files: new Map([...manifest.files, ...digestsOf(contents)]),
    })
  } catch (error) {
    // The student must still hear where the backup is.
    workspace.warn((error as Error).message)
  }
  changeProgress(workspace, ({ results, hints }) => {
    results.delete(exercise.slug)
    for (const { id } of exercise.tasks) hints.delete(`${exercise.slug}/${id}`)
  })
  return backup
}
