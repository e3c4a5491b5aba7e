import { relative } from 'node:path'
import { checkTrack } from '../test-runner/check/check.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { describeFault, TrackError, type Fault } from '../track/errors.ts'
import { findExercise } from '../track/exercise.ts'
import { loadTrack } from '../track/track.ts'

interface Flags {
  readonly track?: string
  readonly fix?: boolean
}

function report(faults: readonly Fault[]): number {
  for (const fault of faults)
    console.log(plainText(describeFault({ ...fault, file: relative('', fault.file) })))
  console.log(`\n${faults.length} ${faults.length === 1 ? 'fault' : 'faults'}.`)
  return 1
}

export async function run(name: string | undefined, flags: Flags): Promise<number> {
  try {
    const track = await loadTrack(flags.track)
    const only = name === undefined ? undefined : (await findExercise(track, name)).entry
    const faults = await checkTrack(track, { only, fix: flags.fix })
    if (faults.length > 0) return report(faults)
    console.log(
      `No faults in ${only?.slug ?? `${track.concepts.length} concepts and ${track.exercises.length} exercises`}.`,
    )
    return 0
  } catch (error) {
    if (error instanceof TrackError) return report(error.faults)
    throw error
  }
}
