// In the sandbox process: runs a job's steps in order, each within its time limit.
import { writeSync } from 'node:fs'
import { getHeapStatistics } from 'node:v8'
import { Script, type Context } from 'node:vm'
import type { Harness, Job, Result, Stage } from './protocol.ts'
import { send } from './send.ts'

export interface Realm {
  readonly context: Context
  readonly harness: Harness
}

interface Turn {
  readonly work: Stage | number
  readonly hidden?: boolean
}

/** A time limit costs a thread, so the steps that begin within this time share one. */
const sharedMs = 20

const stepScript = new Script('__run()')
const timedScript = new Script('__timed()')

/** Whether `work` ended by itself within `timeout` milliseconds. */
function endsWithin(timeout: number, work: () => void): boolean {
  Object.assign(globalThis, { __timed: work })
  try {
    timedScript.runInThisContext({ timeout, displayErrors: false })
    return true
  } catch {
    return false
  }
}

/** What to run next, given the result of each turn. */
function* turnsOf(job: Job): Generator<Turn, undefined, Result> {
  if ((yield { work: 'track' }).failure || (yield { work: 'solution' }).failure) return
  const { steps = [] } = yield { work: 'tests' }
  const stopped = new Set<number>()
  const failed = new Set<number>()
  for (const [work, { kind, task, hidden }] of steps.entries()) {
    if (!job.tasks.includes(task) || stopped.has(task)) continue
    if (job.answersOnly && kind !== 'answers') continue
    if (kind === 'diagnose' && (job.trial || !failed.has(task))) continue
    const { failure } = yield { work, hidden }
    if (failure) failed.add(task)
    if (failure?.kind === 'time' || failure?.kind === 'memory') stopped.add(task)
  }
}

function report({ harness }: Realm, job: Job, turn: Turn, interrupted: boolean): Result {
  let result = JSON.parse(harness.collect(interrupted)) as Result
  // What a hidden test makes the solution print is shown only if the test fails.
  if (turn.hidden && !result.failure) result = { ...result, output: '', cut: 0 }
  else harness.keep()
  // Typed arrays live outside the heap, beyond its cap.
  if (getHeapStatistics().external_memory > job.memoryMb * 2 ** 20) {
    writeSync(2, 'out of memory')
    process.exit(1)
  }
  send({ type: 'end', work: turn.work, result })
  return result
}

export function runSteps(realm: Realm, job: Job): void {
  const turns = turnsOf(job)
  let turn = turns.next().value
  const run = ({ work }: Turn): void => {
    realm.harness.queue(work)
    stepScript.runInContext(realm.context, { displayErrors: false })
  }

  while (turn) {
    const before = process.cpuUsage()
    const until = process.uptime() + sharedMs / 1000
    let unreported: Turn | undefined
    let ended = endsWithin(job.testMs + sharedMs, () => {
      while (turn && process.uptime() < until) {
        send({ type: 'begin', work: turn.work })
        run((unreported = turn))
        // So near the limit, the report itself might be interrupted.
        if (process.uptime() >= until) return
        unreported = undefined
        turn = turns.next(report(realm, job, turn, false)).value
      }
    })
    const last = unreported as Turn | undefined
    if (!ended) {
      const { user, system } = process.cpuUsage(before)
      const share = (user + system) / 1000 / job.testMs
      // This process was suspended, and the work is half done. A new one starts afresh.
      if (!last || share < 0.05) process.exit(1)
      // On a busy machine the time may have gone to others. Then the step gets a second chance.
      if (typeof last.work === 'number' && share < 0.3)
        ended = endsWithin(job.testMs * 2, () => run(last))
    }
    if (last) turn = turns.next(report(realm, job, last, !ended)).value
  }
}
