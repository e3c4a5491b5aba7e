import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '../track/errors.ts'
import { isIgnored, type ClassFile, type Scratch, type Unplaced } from './class-files.ts'

/** Unpacked bytes: of the archive that was asked for, and of each student's own archive in it. */
const archiveBytes = 256 * 2 ** 20
const innerArchiveBytes = 16 * 2 ** 20

export interface Folder {
  readonly path: string
  readonly files: readonly ClassFile[]
}

export const isArchive = (path: string): boolean => /\.zip$/i.test(path)

function reasonOf(error: unknown): string {
  if (error instanceof UsageError) return error.message
  return `it cannot be read (${(error as NodeJS.ErrnoException).code})`
}

/** The files below a folder or in an archive, by folder. Links to folders are not followed. */
export async function walk(
  root: string,
  rootIsArchive: boolean,
  scratch: Scratch,
): Promise<{ folders: Folder[]; unplaced: Unplaced[] }> {
  const folders: Folder[] = []
  const unplaced: Unplaced[] = []
  let room = 2 * archiveBytes

  async function open({ path, file }: ClassFile, inner: boolean): Promise<void> {
    const { unpack } = await import('./archive.ts')
    const folder = scratch.newFolder()
    const { refused, bytes } = unpack(
      file,
      folder,
      Math.min(room, inner ? innerArchiveBytes : archiveBytes),
    )
    room -= bytes
    for (const each of refused) unplaced.push({ ...each, path: `${path}/${each.path}` })
    await enter({ path, file: folder }, !inner)
  }

  async function enter(folder: ClassFile, opensArchives: boolean): Promise<void> {
    const files: ClassFile[] = []
    const entries = readdirSync(folder.file, { withFileTypes: true })
    folders.push({ path: folder.path, files })
    for (const entry of entries.filter(({ name }) => !isIgnored(name))) {
      const child = { path: join(folder.path, entry.name), file: join(folder.file, entry.name) }
      try {
        if (entry.isDirectory()) await enter(child, opensArchives)
        else if (entry.isFile() && isArchive(entry.name) && opensArchives) await open(child, true)
        else if (entry.isFile() || /\.ts$/i.test(entry.name)) files.push(child)
        else unplaced.push({ path: child.path, reason: 'links are not followed' })
      } catch (error) {
        unplaced.push({ path: child.path, reason: reasonOf(error) })
      }
    }
  }

  try {
    const start = { path: root, file: root }
    await (rootIsArchive ? open(start, false) : enter(start, true))
  } catch (error) {
    const next = rootIsArchive
      ? 'Unpack it yourself and grade the folder.'
      : 'Check its permissions.'
    throw new UsageError(`${root} cannot be graded: ${reasonOf(error)}. ${next}`)
  }
  return { folders, unplaced }
}
