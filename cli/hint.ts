import { readAttempt, requireSolution } from '../student/attempt.ts'
import { chooseExercise } from '../student/choose.ts'
import { nextHint } from '../student/hints.ts'
import { standings } from '../student/standings.ts'
import { terminalMarkdown } from '../test-runner/report/terminal-markdown.ts'
import { display } from './display.ts'
import { currentWorkspace, type TrackOption } from './workspace.ts'

export async function run(name: string | undefined, options: TrackOption): Promise<number> {
  const workspace = await currentWorkspace(options)
  const { entry, task } = await chooseExercise(workspace, { name, folder: '.', onward: false })
  const attempt = await readAttempt(workspace, entry)
  requireSolution(attempt)
  const [{ result }] = await standings(workspace, [entry])
  const hint = nextHint(workspace, attempt.exercise, result, task)
  console.log(terminalMarkdown(hint, display(process.stdout)))
  return 0
}
