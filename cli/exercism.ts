import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exercismFailure, runForExercism, type ExercismFiles } from '../classroom/exercism.ts'
import { requirePath } from '../test-runner/locate.ts'
import { UsageError } from '../track/errors.ts'
import { loadTrack } from '../track/track.ts'
import { limitsOf, type LimitFlags } from './flags.ts'
import { writing } from './output-file.ts'

function save(folder: string, files: ExercismFiles): void {
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : `${JSON.stringify(content)}\n`
    writing(folder, () => writeFileSync(join(folder, name), text))
  }
}

export async function run(
  slug: string,
  input: string,
  output: string,
  flags: LimitFlags & { readonly track?: string; readonly ownTests?: boolean },
): Promise<number> {
  requirePath(input)
  writing(output, () => mkdirSync(output, { recursive: true }))
  const track = await loadTrack(flags.track)
  const job = { slug, input, ownTests: flags.ownTests, limits: limitsOf(flags) }
  const files = await runForExercism(track, job).catch((error: Error) => {
    if (error instanceof UsageError) return exercismFailure(error.message, track.root, input)
    const message = `The tests could not run, through no fault of the solution: ${error.message}`
    save(output, exercismFailure(message, track.root, input))
    throw error
  })
  save(output, files)
  return 0
}
