import { readdirSync, readFileSync, statSync, watch, type FSWatcher } from 'node:fs'
import { join } from 'node:path'
import { defaultLimits } from '../../test-runner/limits.ts'
import { digest } from '../../track/prebuilt.ts'

const settleMs = 5
/** An editor that empties or moves a file before it writes gets this long to finish. */
const halfSavedMs = 150
const pollMs = 200
/** File events get lost, and none come from subfolders, so we look now and then in any case. */
const safetyMs = 2000

interface Snapshot {
  readonly digest: string
  /** How many files have anything in them. */
  readonly filled: number
}

function sourcesIn(folder: string, depth: number): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name)
    if (/^(\.|node_modules$)|\.(test|spec)\.ts$/.test(item.name)) return []
    if (item.isDirectory()) return depth > 0 ? sourcesIn(path, depth - 1) : []
    return /\.ts$/i.test(item.name) ? [path] : []
  })
}

/** Times show a save that changed nothing, and contents show one on a drive with coarse times. */
function snapshotOf(folder: string): Snapshot {
  try {
    const files = sourcesIn(folder, 3).map((path) => {
      const stats = statSync(path, { throwIfNoEntry: false })
      const readable = stats?.isFile() && stats.size <= defaultLimits.bytes
      return { path, time: stats?.mtimeMs, text: readable && readFileSync(path, 'latin1') }
    })
    return { digest: digest(files), filled: files.filter(({ text }) => text !== '').length }
  } catch {
    return { digest: '', filled: 0 }
  }
}

/**
 * Calls `onSave` when the code in one of `root`'s `folders` changes, until the returned function
 * is called. Folders are watched rather than files, so a save that replaces the file is seen.
 */
export function watchSaves(
  root: string,
  folders: readonly string[],
  { poll }: { poll: boolean },
  onSave: (folder: string) => void,
): () => void {
  const seen = new Map(folders.map((name) => [name, snapshotOf(join(root, name))]))
  const timers = new Map<string, NodeJS.Timeout>()
  const watchers = new Map<string, FSWatcher>()

  function lookAfter(name: string, delay: number): void {
    clearTimeout(timers.get(name))
    timers.set(name, setTimeout(look, delay, name, delay < halfSavedMs))
  }
  function look(name: string, patient: boolean): void {
    timers.delete(name)
    const [before, now] = [seen.get(name), snapshotOf(join(root, name))]
    if (before === undefined || now.digest === before.digest) return
    if (patient && now.filled < before.filled) return lookAfter(name, halfSavedMs)
    seen.set(name, now)
    onSave(name)
  }
  function listen(name: string, listener: (file: string | null) => void): void {
    watchers.get(name)?.close()
    try {
      const watcher = watch(join(root, name), (_, file) => listener(file))
      watchers.set(name, watcher)
      watcher.on('error', () => watcher.close())
    } catch {
      // The folder is missing or the system is out of watchers. Looking now and then covers both.
    }
  }
  const listenTo = (name: string): void => listen(name, () => lookAfter(name, settleMs))

  if (!poll) {
    folders.forEach(listenTo)
    // A folder that is deleted and made again needs a new watcher.
    listen('.', (name) => {
      if (name === null || !seen.has(name)) return
      listenTo(name)
      lookAfter(name, settleMs)
    })
  }
  const lookAtAll = (): void => folders.forEach((name) => timers.has(name) || look(name, true))
  const interval = setInterval(lookAtAll, poll ? pollMs : safetyMs)
  return () => {
    clearInterval(interval)
    timers.forEach((timer) => clearTimeout(timer))
    watchers.forEach((watcher) => watcher.close())
  }
}
