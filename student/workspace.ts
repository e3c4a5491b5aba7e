import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { version } from '../package.json'
import { solutionsIn } from '../test-runner/locate.ts'
import { UsageError } from '../track/errors.ts'
import type { Exercise } from '../track/exercise.ts'
import { packageRoot } from '../track/package.ts'
import { loadTrack, type ExerciseEntry, type Track } from '../track/track.ts'
import { learningOrder } from './order.ts'
import { entriesOf, readStored, textOf, writeStored } from './stored.ts'

/** The folder that marks a workspace, and holds all that is ours in it. */
export const ownFolder = '.katafold'
export const libraryFolder = `${ownFolder}/library`

export interface Workspace {
  readonly root: string
  readonly track: Track
  /** The exercises on offer, in the order that we suggest. */
  readonly exercises: readonly ExerciseEntry[]
  /** Tells the student of trouble that does not stop the command. */
  readonly warn: (message: string) => void
}

/** What `init` or `update` last gave to a workspace. */
export interface Manifest {
  /** The track's folder, unless it is the one in this package, which may move. */
  readonly track: string | undefined
  readonly release: string | undefined
  /** Each file's digest as we gave it, by its path from the root with `/`. */
  readonly files: Map<string, string>
}

const manifestFile = (root: string): string => join(root, ownFolder, 'workspace.json')

/** Names the package and the track together, since either can change a workspace's files. */
export function releaseOf(track: Track): string {
  return `${version}/${track.version}`
}

export function readManifest(root: string): Manifest {
  const fields = readStored(manifestFile(root))
  const files = entriesOf(fields.files, (item) => typeof item === 'string')
  return { track: textOf(fields.track), release: textOf(fields.release), files }
}

export function writeManifest(root: string, manifest: Manifest): void {
  const { track, release, files } = manifest
  writeStored(manifestFile(root), { track, release, files }, true)
}

export function isOwnTrack({ root }: Track): boolean {
  return root === packageRoot || realpathSync(root) === realpathSync(packageRoot)
}

/** The root of the workspace that holds `folder`. */
export function findWorkspace(folder: string): string | undefined {
  const here = resolve(folder)
  if (existsSync(join(here, ownFolder))) return here
  return dirname(here) === here ? undefined : findWorkspace(dirname(here))
}

/** The workspace at `root`, which need not exist yet, on `trackFolder` or else its usual track. */
export async function workspaceAt(
  root: string,
  trackFolder: string | undefined,
  warn: Workspace['warn'],
): Promise<Workspace> {
  const usual = readManifest(root).track
  if (trackFolder === undefined && usual !== undefined && !existsSync(usual)) {
    throw new UsageError(
      `This workspace's track is no longer at ${usual}: run kata update --track DIR with its new place.`,
    )
  }
  const track = await loadTrack(trackFolder ?? usual)
  return { root, track, exercises: learningOrder(track.exercises), warn }
}

/** Why the student should run `kata update`, if they should. */
export function updateAdvice({ root, track }: Workspace): string | undefined {
  const { release } = readManifest(root)
  if (release === undefined || !existsSync(join(root, libraryFolder))) {
    return 'Some of the files that Katafold keeps here are missing or damaged: run kata update.'
  }
  return release === releaseOf(track)
    ? undefined
    : 'Katafold or the track has changed since this workspace was written: run kata update.'
}

/** The exercise whose folder holds `folder`. */
export function exerciseAt(workspace: Workspace, folder: string): ExerciseEntry | undefined {
  const [name] = relative(workspace.root, folder).split(sep)
  return workspace.track.exercises.find(({ slug }) => slug === name)
}

/** The student's solution file, even if they renamed it to the likes of `Top-Scorers.ts`. */
export function solutionPath({ root }: Workspace, exercise: Exercise): string {
  const folder = join(root, exercise.slug)
  const usual = join(folder, exercise.files.solution[0])
  if (existsSync(usual) || !existsSync(folder) || !statSync(folder).isDirectory()) return usual
  return solutionsIn(folder, [exercise])[0]?.path ?? usual
}
