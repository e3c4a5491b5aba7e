import { writeFileSync } from 'node:fs'
import { withAnswerSheets } from '../test-runner/answer-sheets.ts'
import { Compiler } from '../test-runner/compile/compiler.ts'
import { compileSuite } from '../test-runner/compile/suite.ts'
import { defaultLimits, defaultSeed } from '../test-runner/limits.ts'
import { Processes } from '../test-runner/processes.ts'
import type { Suite } from '../test-runner/sandbox/protocol.ts'
import { TrackError } from '../track/errors.ts'
import { loadExercise } from '../track/exercise.ts'
import { builtFile } from '../track/package.ts'
import { recordPrebuilt } from '../track/prebuilt.ts'
import { loadTrack } from '../track/track.ts'

/** Runs a reference and a mistake in a new process, and saves the harness as V8 compiled it. */
async function cacheHarness(suite: Suite, processes: Processes): Promise<void> {
  processes.stop()
  const { testMs, memoryMb } = defaultLimits
  for (const code of [
    suite.modules[suite.reference ?? ''] ?? '',
    `exports.${suite.tasks[0]?.functions[0]} = () => []`,
  ]) {
    const job = {
      suite,
      student: { [suite.solution]: code },
      tasks: [1, 2, 3],
      seed: defaultSeed,
      testMs,
      memoryMb,
      output: 0,
    }
    await processes.sandbox().ask({ job, polyfills: [] })
  }
  const { codeCache = '' } = await processes.sandbox().ask('codeCache')
  writeFileSync(builtFile('sandbox', 'harness.cache'), codeCache, 'base64')
}

/** Parses the track, compiles it and answers its probes once, so that no command has to. */
export async function prebuildTrack(): Promise<void> {
  recordPrebuilt()
  const processes = new Processes()
  const compiler = new Compiler(processes.compiler())
  try {
    const suites = new Map<string, Suite>()
    for (const entry of (await loadTrack()).exercises) {
      try {
        const suite = await compileSuite(await loadExercise(entry), compiler)
        suites.set(
          entry.slug,
          await withAnswerSheets(suite, defaultSeed, () => processes.sandbox()),
        )
      } catch (error) {
        // `kata check` reports these, and it cannot run without a build.
        if (!(error instanceof TrackError)) throw error
      }
    }
    const sample = suites.get('top-scorers')
    if (sample) await cacheHarness(sample, processes)
  } finally {
    processes.close()
  }
}
