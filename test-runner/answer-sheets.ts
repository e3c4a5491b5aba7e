import { prebuilt } from '../track/prebuilt.ts'
import { defaultLimits } from './limits.ts'
import type { SandboxProcess } from './sandbox/process.ts'
import type { Suite } from './sandbox/protocol.ts'
import { runJob } from './sandbox/run.ts'
import { Stopwatch } from './watchdog.ts'

/**
 * Adds each function's generated inputs and the reference's answers to a suite, so that no
 * submission waits for them. No student's code runs beside this work. A function with no sheet,
 * because its inputs hold functions or its probe is broken, is left to each submission's own run.
 */
export async function withAnswerSheets(
  suite: Suite,
  seed: number,
  sandbox: () => SandboxProcess,
): Promise<Suite> {
  if (suite.probes === undefined) return suite
  const sheets = await prebuilt(['sheets', suite, seed], async () => {
    const { testMs, memoryMb, submissionMs } = defaultLimits
    const tasks = suite.tasks.map(({ id }) => id)
    const job = { suite, seed, tasks, testMs, memoryMb, student: {}, output: 0, answersOnly: true }
    const clock = new Stopwatch()
    const { steps } = await runJob(sandbox, job, { clock, deadline: submissionMs }).finally(() =>
      clock.stop(),
    )
    return Object.fromEntries(
      steps.flatMap(({ name, result }) => (result?.sheet ? [[name, result.sheet]] : [])),
    )
  })
  return { ...suite, sheets }
}
