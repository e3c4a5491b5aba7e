import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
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
  try {
    mkdirSync(backups, { recursive: true })
    const folder = mkdtempSync(join(backups, `${time}-`))
    for (const path of paths) writeWhole(join(folder, path), readFileSync(join(root, path)))
    return folder
  } catch (error) {
    throw error instanceof Error && 'code' in error
      ? diskFailure('back up to', backups, error)
      : error
  }
}
