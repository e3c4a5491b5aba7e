import { join } from 'node:path'
import { chooseExercise } from '../student/choose.ts'
import { editedFiles, resetExercise } from '../student/sync.ts'
import { loadExercise } from '../track/exercise.ts'
import { confirm } from './confirm.ts'
import { currentWorkspace, fromHere, say, type TrackOption } from './workspace.ts'

export async function run(name: string, options: TrackOption & { yes?: boolean }): Promise<number> {
  const workspace = await currentWorkspace(options)
  const { entry } = await chooseExercise(workspace, { name, folder: '.', onward: false })
  const exercise = await loadExercise(entry)
  const edited = editedFiles(workspace, exercise)
  const warning = `This replaces ${edited.join(', ')}, and keeps a backup.`
  if (edited.length > 0 && !options.yes && !(await confirm(warning, 'Start again?'))) {
    say('Nothing was changed.')
    return 0
  }
  const backup = resetExercise(workspace, exercise)
  say(`${entry.slug} is back at its start.`)
  if (backup) {
    const copies = edited.map((path) => `  ${fromHere(join(backup, path))}`)
    say(['Your work is backed up in:', ...copies].join('\n'))
  }
  return 0
}
