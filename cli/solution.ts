import { readAttempt } from '../student/attempt.ts'
import { chooseExercise } from '../student/choose.ts'
import { solutionText } from '../student/solution.ts'
import { standings } from '../student/standings.ts'
import { confirm } from './confirm.ts'
import { display } from './display.ts'
import { currentWorkspace, type TrackOption } from './workspace.ts'

export async function run(
  name: string | undefined,
  options: TrackOption & { yes?: boolean },
): Promise<number> {
  const workspace = await currentWorkspace(options)
  const { entry } = await chooseExercise(workspace, { name, folder: '.', onward: false })
  const { color, width } = display(process.stdout)
  // Two columns of code can use more of a wide terminal than prose does.
  const whole = { color, width: process.stdout.columns || width }
  const text = solutionText(await readAttempt(workspace, entry), whole)
  const allowed =
    options.yes ||
    (await standings(workspace, [entry]))[0].status === 'done' ||
    (await confirm(`Your ${entry.slug} does not pass yet.`, 'Show the solution anyway?'))
  console.log(allowed ? text : `For a smaller step: kata hint ${entry.slug}`)
  return 0
}
