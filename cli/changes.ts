import type { Changes } from '../student/sync.ts'
import { fromHere } from './workspace.ts'

/** What `init` or `update` did to a workspace that was already there, a line at a time. */
export function describeChanges(changes: Changes): string[] {
  const section = (title: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [title, ...items.map((item) => `  ${item}`)]
  const { exercises, added, refreshed, kept, library, incoming, backup } = changes
  return [
    ...section('New exercises:', exercises),
    ...section('Added:', added),
    ...section('Refreshed:', refreshed),
    ...(library ? ['Refreshed the library and its types.'] : []),
    ...section(`Kept as you wrote them. The track's versions are in ${fromHere(incoming)}:`, kept),
    ...(backup ? [`What was replaced is backed up in ${fromHere(backup)}`] : []),
  ]
}
