import { join } from 'node:path'
import { readStored, writeStored } from '../stored.ts'
import { ownFolder } from '../workspace.ts'

const historyFile = (root: string): string => join(root, ownFolder, 'history.json')

/** The lines typed at the prompt in this workspace, newest first. */
export function readHistory(root: string): string[] {
  const { lines } = readStored(historyFile(root))
  return Array.isArray(lines) ? lines.filter((line) => typeof line === 'string') : []
}

export function writeHistory(root: string, lines: readonly string[]): void {
  try {
    writeStored(historyFile(root), { lines }, false)
  } catch {
    // The prompt is as useful on a disk that cannot be written.
  }
}
