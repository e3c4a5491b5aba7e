import type { Task } from '../track/exercise.ts'
import type { TaskResult } from './grade.ts'
import { taskAt } from './mentor/code/queries.ts'
import { failedSteps, placeOfFailure, type Evidence } from './mentor/evidence.ts'
import type { Remark } from './mentor/remark.ts'

/** Every call reached `todo()`, and not by way of another task's function. */
function isUntouched(evidence: Evidence, { id, functions }: Task): boolean {
  const failed = failedSteps(evidence.run, id)
  const steps = evidence.run.steps.filter(({ task }) => task === id)
  if (functions.length === 0)
    return failed.length === steps.length && failed.every(({ failure }) => failure.kind === 'todo')
  const probes = failed.filter(({ kind, result, failure }) => {
    const place = kind === 'probe' && result?.untouched && placeOfFailure(evidence, failure)
    return place && (taskAt(evidence.code, place) ?? id) === id
  })
  return probes.length === functions.length
}

function statusOf(evidence: Evidence, task: Task, faults: readonly Remark[]): TaskResult['status'] {
  const failed = failedSteps(evidence.run, task.id)
  const unfinished = evidence.run.steps.some(
    (step) => step.task === task.id && step.kind !== 'diagnose' && !step.result,
  )
  if (failed.some(({ failure }) => failure.kind === 'time') || (unfinished && failed.length === 0))
    return 'timeout'
  if (faults.some((fault) => fault.task === task.id)) return 'fail'
  if (failed.length === 0) return 'pass'
  return isUntouched(evidence, task) ? 'todo' : 'fail'
}

/** Each task's status, from its tests and from `faults`: the type errors and broken bans. */
export function taskResults(evidence: Evidence, faults: readonly Remark[]): TaskResult[] {
  return evidence.assignment.tasks.map((task) => ({
    id: task.id,
    title: task.title,
    status: statusOf(evidence, task, faults),
  }))
}
