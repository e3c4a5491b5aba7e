import { Compiler } from '../test-runner/compile/compiler.ts'
import { CompilerProcess } from '../test-runner/compile/process.ts'
import { compileSuite } from '../test-runner/compile/suite.ts'
import { TrackError } from '../track/errors.ts'
import { loadExercise } from '../track/exercise.ts'
import { recordPrebuilt } from '../track/prebuilt.ts'
import { loadTrack } from '../track/track.ts'

/** Parses and compiles the track once, so that no command has to. */
export async function prebuildTrack(): Promise<void> {
  recordPrebuilt()
  const compiler = new Compiler(new CompilerProcess())
  try {
    for (const entry of (await loadTrack()).exercises) {
      await loadExercise(entry)
        .then((exercise) => compileSuite(exercise, compiler))
        .catch((error: unknown) => {
          // `kata check` reports these, and it cannot run without a build.
          if (!(error instanceof TrackError)) throw error
        })
    }
  } finally {
    compiler.process.close()
  }
}
