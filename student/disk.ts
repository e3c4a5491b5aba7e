import { randomUUID } from 'node:crypto'
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { UsageError } from '../track/errors.ts'

const remedies: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'your disk quota is used up. Free some space',
  EROFS: 'the drive is read-only. Copy the workspace elsewhere',
  EACCES: 'permission was denied. Make it writable',
  EPERM: 'permission was denied. Make it writable',
  EISDIR: 'a folder has that name. Move it away',
  ENOTDIR: 'a file stands where a folder belongs. Move it away',
  EEXIST: 'a file stands where a folder belongs. Move it away',
}

/** The file system's complaint about `path`, as its cause and the next step. */
export function diskFailure(action: string, path: string, error: unknown): UsageError {
  const { code = String(error) } = error as NodeJS.ErrnoException
  const remedy = remedies[code] ?? `${code}. Check the path`
  return new UsageError(`Could not ${action} ${path}: ${remedy}, then try again.`)
}

/**
 * Writes the whole file or none of it, whatever stops us. `flush: false` skips the wait for the
 * disk, and suits a file that we can make again after a power cut.
 */
export function writeWhole(path: string, content: string | Uint8Array, flush = true): void {
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID().slice(0, 8)}.tmp`)
  try {
    mkdirSync(dirname(path), { recursive: true })
    const handle = openSync(draft, 'wx')
    try {
      try {
        writeFileSync(handle, content)
        if (flush) fsyncSync(handle)
      } finally {
        closeSync(handle)
      }
      renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  } catch (error) {
    throw diskFailure('write', path, error)
  }
}
