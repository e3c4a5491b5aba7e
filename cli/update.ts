import { readProgress, type Result } from '../student/progress.ts'
import { doneCount } from '../student/list.ts'
import { standings, type Standing } from '../student/standings.ts'
import { syncWorkspace } from '../student/sync.ts'
import { describeChanges } from './changes.ts'
import { currentWorkspace, say, type TrackOption } from './workspace.ts'

function turn({ entry: { slug }, status }: Standing, before: Result | undefined): string[] {
  if (before === undefined) return []
  if (before.verdict !== 'pass') return status === 'done' ? [`${slug} now passes.`] : []
  return status === 'started' ? [`${slug} no longer passes: kata watch ${slug} shows why.`] : []
}

export async function run(options: TrackOption): Promise<number> {
  const workspace = await currentWorkspace(options)
  const before = readProgress(workspace).results
  const changes = describeChanges(await syncWorkspace(workspace))
  say(changes.join('\n') || 'Every file is up to date.')
  const all = await standings(workspace)
  const turns = all.flatMap((standing) => turn(standing, before.get(standing.entry.slug)))
  say([...turns, `${doneCount(all)} of ${all.length} exercises done.`].join('\n'))
  return 0
}
