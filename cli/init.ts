import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { syncWorkspace } from '../student/sync.ts'
import { ownFolder, workspaceAt } from '../student/workspace.ts'
import { UsageError } from '../track/errors.ts'
import { describeChanges } from './changes.ts'
import { say, warner, type TrackOption } from './workspace.ts'

export async function run(dir: string, { track }: TrackOption): Promise<number> {
  if (dir === '') throw new UsageError('Name a folder for the workspace, as in kata init my-katas.')
  const root = resolve(dir)
  const again = existsSync(join(root, ownFolder))
  const workspace = await workspaceAt(root, track, warner())
  const changes = await syncWorkspace(workspace)
  const count = workspace.exercises.length
  const news = again ? changes : { ...changes, exercises: [], added: [], library: false }
  const enter = `  cd ${/^[\w./\\:-]+$/.test(dir) ? dir : `"${dir}"`}`
  const lines = [
    again
      ? `${dir} is a workspace already, and your work in it is kept.`
      : `${dir} is your workspace, with ${count} ${count === 1 ? 'exercise' : 'exercises'}.`,
    ...describeChanges(news),
    '',
    'Open it in your editor, and run:',
    ...(root === process.cwd() ? [] : [enter]),
    '  kata',
  ]
  say(lines.join('\n'))
  return 0
}
