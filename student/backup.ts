import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '../track/errors.ts'
import { diskFailure, writeWhole } from './disk.ts'
import { ownFolder } from './workspace.ts'

/**
 * Copies files, byte for byte, into a new folder of the workspace, and returns that folder. If it
 * throws, the caller must replace nothing.
 */
export function backUp(root: string, paths: readonly string[]): string | undefined {
  if (paths.length === 0) return undefined
  const backups = join(root, ownFolder, 'backups')
  const time = new Date().toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')
  let folder: string | undefined
  try {
    mkdirSync(backups, { recursive: true })
    folder = mkdtempSync(join(backups, `${time}-`))
    for (const path of paths) writeWhole(join(folder, path), readFileSync(join(root, path)))
    return folder
  } catch (error) {
    // Half a backup could be mistaken for a whole one.
    if (folder) rmSync(folder, { recursive: true, force: true })
    throw error instanceof UsageError ? error : diskFailure('back up to', backups, error)
  }
}
