// `npm start` in a clone: a workspace in my-katas/, opened on top-scorers.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readAttempt } from '../student/attempt.ts'
import { syncWorkspace } from '../student/sync.ts'
import { ownFolder, workspaceAt } from '../student/workspace.ts'
import { Grader } from '../test-runner/grader.ts'
import { renderText } from '../test-runner/report/text.ts'
import { findExercise } from '../track/exercise.ts'
import { describeChanges } from './changes.ts'
import { display } from './display.ts'
import { fail } from './failure.ts'
import { isInteractive } from './screen.ts'
import { watch } from './watch.ts'
import { fromHere, say, warner } from './workspace.ts'

async function start(): Promise<void> {
  const workspace = await workspaceAt(join(process.cwd(), 'my-katas'), undefined, warner())
  const { entry } = await findExercise(workspace.track, 'top-scorers')
  const known = existsSync(join(workspace.root, ownFolder))
  if (!known || (await readAttempt(workspace, entry)).state === 'missing') {
    const changes = await syncWorkspace(workspace)
    say(known ? describeChanges(changes).join('\n') : 'Made your workspace, my-katas.\n')
  }

  const { exercise, submission } = await readAttempt(workspace, entry)
  if (isInteractive()) {
    await watch(workspace, entry, false)
  } else {
    const grader = new Grader(workspace.track.version)
    const grade = await grader.grade(exercise, submission).finally(() => grader.close())
    console.log(`${renderText(grade, display(process.stdout)).trimEnd()}\n`)
    say(`Edit ${fromHere(submission.path)}, as the README.md beside it asks.`)
  }
  say('To go on: npm start. For other commands: cd my-katas, then npx kata --help.')
}

start().catch(fail)
