import { ProcessLost } from '../process-lost.ts'
import { memoryGuard, type Stopwatch } from '../watchdog.ts'
import { polyfillsFor } from './polyfills.ts'
import type { SandboxProcess } from './process.ts'
import type { Job, Stage, Result, Step } from './protocol.ts'

/** A step without a result was not run. */
export interface RunStep extends Step {
  readonly result?: Result | undefined
}

/** All that a job gave. */
export interface Run {
  readonly stages: Partial<Record<Stage, Result>>
  readonly steps: readonly RunStep[]
  /** The submission's time ended before its steps did. */
  readonly late: boolean
}

export interface Budget {
  readonly clock: Stopwatch
  /** The reading of `clock` at which the submission's time is up. */
  readonly deadline: number
}

/**
 * Runs a job to its end. When a step takes the process down, by its memory or by work that cannot
 * be interrupted, that step fails and a new process goes on with the next task.
 */
export async function runJob(
  sandbox: () => SandboxProcess,
  job: Job,
  { clock, deadline }: Budget,
): Promise<Run> {
  const code = [job.student, job.suite.modules, job.suite.given].flatMap(Object.values).join('\n')
  const polyfills = polyfillsFor(code)
  const stages: Run['stages'] = {}
  const results = new Map<number, Result>()
  let { tasks, output } = job
  let late = false

  const record = (work: Stage | number, result: Result): void => {
    output -= result.output?.length ?? 0
    if (typeof work === 'number') results.set(work, result)
    else stages[work] ??= result
  }

  while (tasks.length > 0) {
    const child = sandbox()
    let current: Stage | number | undefined
    let since = clock.elapsed
    const guardMemory = memoryGuard(child, job.memoryMb * 1.25)
    const running = child.ask({ job: { ...job, tasks, output }, polyfills }, (event) => {
      current = event.type === 'begin' ? event.work : undefined
      since = clock.elapsed
      if (event.type === 'end') record(event.work, event.result)
    })
    try {
      await clock.during(running, () => {
        guardMemory()
        if (clock.elapsed >= deadline) child.close('late')
        else if (current !== undefined && clock.elapsed - since > job.testMs * 3 + 1000)
          child.close('time')
      })
      break
    } catch (error) {
      if (!(error instanceof ProcessLost)) throw error
      late = error.reason === 'late'
      if (late && stages.tests) break
      const kind = error.reason === 'memory' ? 'memory' : 'time'
      if (current === undefined || !['memory', 'time', 'late'].includes(error.reason)) throw error
      record(current, { failure: { kind, message: '' } })
      const task = typeof current === 'number' ? stages.tests?.steps?.[current]?.task : undefined
      tasks = tasks.filter((id) => task !== undefined && id > task)
    }
  }
  const steps = (stages.tests?.steps ?? []).map((step, index) => ({
    ...step,
    result: results.get(index),
  }))
  return { stages, steps: steps.filter(({ task }) => job.tasks.includes(task)), late }
}
