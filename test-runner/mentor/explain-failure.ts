// A remark for a failure as it stands, when no cause has been found behind it.
import { misspellingOf } from '../../track/errors.ts'
import type { Difference, Failure } from '../sandbox/protocol.ts'
import { declaredNames, exportedNames, placeIn } from './code/queries.ts'
import { placeOfFailure, type Evidence } from './evidence.ts'
import { describeDifference, general, type GeneralId } from './failures.ts'
import type { Place, Remark } from './remark.ts'
import { endlessLoop } from './trials.ts'
import { codeBlock, codeSpan, type Values } from './wording.ts'

/** A failure, and whose it is. Without a task, it happened while the solution loaded. */
export interface Case {
  readonly failure: Failure
  readonly task?: number
  readonly name?: string | undefined
  /** The test that failed, or the function that was being probed. */
  readonly step?: { readonly kind: string; readonly name: string }
}

function subjectOf({ assignment }: Evidence, { task, name }: Case): string {
  const { tasks } = assignment.exercise
  const shared = (tasks.find(({ id }) => id === task)?.functions.length ?? 0) > 1
  if (name !== undefined && (shared || tasks.length === 1)) return codeSpan(name)
  return task === undefined || tasks.length === 1 ? 'Your solution' : `Task ${task}`
}

/** One of the general remarks, with the case's task, example and line. */
export function remarkOn(
  evidence: Evidence,
  found: Case,
  id: GeneralId,
  values: Values = {},
  place?: Place,
): Remark {
  const { failure, task, name } = found
  const ours = evidence.assignment.suite.probes !== undefined
  return {
    ...general(id, { subject: subjectOf(evidence, found), task, ...values }, ours),
    task,
    example: failure.example,
    place:
      place ??
      placeOfFailure(evidence, failure) ??
      (name === undefined ? undefined : placeIn(evidence.code, name, [])),
  }
}

function missingExport(evidence: Evidence, found: Case): Remark {
  const { code, assignment } = evidence
  const wanted = found.name ?? ''
  const taken = assignment.exercise.tasks.flatMap(({ functions }) => functions)
  const names = [...exportedNames(code), ...declaredNames(code)]
  const notFunction = exportedNames(code).some(({ name }) => name === wanted)
  const declared = names.some(({ name }) => name === wanted)
  const close = declared
    ? undefined
    : misspellingOf(
        wanted,
        names.map(({ name }) => name).filter((name) => !taken.includes(name)),
      )
  const place = names.find(({ name }) => name === (close ?? wanted))?.place ?? {
    file: assignment.suite.solution,
    offset: 0,
  }
  const values = {
    name: codeSpan(wanted),
    close: close && codeSpan(close),
    declared: declared && !notFunction,
    notFunction,
  }
  return remarkOn(evidence, { ...found, name: undefined }, 'missing-export', values, place)
}

async function overLimit(evidence: Evidence, found: Case): Promise<Remark> {
  const { limits, tasks } = evidence.assignment
  const { failure, step, task = tasks[0]?.id ?? 1 } = found
  const loop = await endlessLoop(evidence, task, step?.name)
  const values = {
    seconds: limits.testMs / 1000,
    megabytes: limits.memoryMb,
    loop: loop !== undefined,
    test: step?.kind === 'test' && codeSpan(step.name),
  }
  return remarkOn(
    evidence,
    found,
    failure.kind === 'time' ? 'time-limit' : 'memory-limit',
    values,
    loop,
  )
}

function wrongResult(evidence: Evidence, found: Case, difference: Difference): Remark {
  const values = {
    difference: describeDifference(difference),
    observed: difference.kind === 'other',
  }
  // Only an Error says where it was thrown.
  const place =
    difference.kind === 'not-an-error'
      ? placeIn(evidence.code, found.name ?? '', ['throw'])
      : undefined
  return remarkOn(evidence, found, 'wrong-result', values, place)
}

export async function explainFailure(evidence: Evidence, found: Case): Promise<Remark> {
  const { kind, message, difference } = found.failure
  const say = (id: GeneralId, values?: Values): Remark => remarkOn(evidence, found, id, values)
  switch (kind) {
    case 'missing':
      return missingExport(evidence, found)
    case 'time':
    case 'memory':
      return overLimit(evidence, found)
    case 'todo':
      return say('reaches-todo')
    case 'mutation':
      return say('mutates-argument')
    case 'recursion':
      return say('endless-recursion')
    case 'import':
      return say('cannot-import', { error: codeSpan(message) })
    case 'throw': {
      const patching =
        found.task === undefined &&
        /read only|not extensible|Cannot (redefine|define)/.test(message)
      const undefinedValue =
        found.failure.example !== undefined &&
        /properties of undefined|undefined is not/.test(message)
      return say(patching ? 'changes-built-in' : 'throws', {
        error: codeSpan(message.replace(/\.$/, '')),
        undefinedValue,
      })
    }
    case 'wrong':
      if (difference) return wrongResult(evidence, found, difference)
      return say('failing-test', {
        test: codeSpan(found.step?.name ?? ''),
        detail: found.failure.example ? '' : codeBlock(message),
      })
  }
}
