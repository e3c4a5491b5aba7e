import { listJson, listText } from '../student/list.ts'
import { suggested } from '../student/order.ts'
import { readProgress } from '../student/progress.ts'
import { standings } from '../student/standings.ts'
import { updateAdvice } from '../student/workspace.ts'
import { display } from './display.ts'
import { currentWorkspace, type TrackOption } from './workspace.ts'

export async function run(options: TrackOption & { json?: boolean }): Promise<number> {
  const workspace = await currentWorkspace(options)
  const all = await standings(workspace)
  const next = suggested(all, readProgress(workspace).current)
  const text = options.json ? listJson(all, next) : listText(all, next, display(process.stdout))
  process.stdout.write(`${text}\n`)
  const advice = updateAdvice(workspace)
  if (advice) workspace.warn(advice)
  return 0
}
