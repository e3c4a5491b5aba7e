import { isDeepStrictEqual } from 'node:util'
import type { Assignment } from '../assignment.ts'
import type { Script } from '../compile/compiler.ts'
import { offsetOf } from '../compile/source-map.ts'
import type { Failure, Frame } from '../sandbox/protocol.ts'
import type { Run, RunStep } from '../sandbox/run.ts'
import type { Code } from './code/code.ts'
import type { Place } from './remark.ts'

/** What is known of a submission once it has compiled and run. */
export interface Evidence {
  readonly assignment: Assignment
  readonly code: Code
  readonly scripts: ReadonlyMap<string, Script>
  readonly run: Run
}

/** The innermost place in the student's own code that a failure passed through. */
export function placeOfFailure(
  { assignment, scripts }: Evidence,
  { kind, frames = [] }: Failure,
): Place | undefined {
  // The stack may fill up in any helper. The calls that filled it are those that repeat.
  const repeats = (frame: Frame): boolean =>
    frames.filter((each) => isDeepStrictEqual(each, frame)).length > 2
  const repeated = kind === 'recursion' ? frames.filter(repeats) : []
  const inOrder = repeated.toSorted((a, b) => a.line - b.line || a.column - b.column)
  for (const frame of [...inOrder, ...frames]) {
    const script = scripts.get(frame.file)
    const offset = script && offsetOf(frame, script, assignment.submission.files[frame.file] ?? '')
    if (offset !== undefined) return { file: frame.file, offset }
  }
  return undefined
}

export interface FailedStep extends RunStep {
  readonly failure: Failure
  /** The function at fault, where that is known. */
  readonly culprit: string | undefined
}

/** The steps that count against the solution. Explaining a fault is not itself a test. */
export function failedSteps({ steps }: Run, task?: number): FailedStep[] {
  return steps.flatMap((step) => {
    const failure = step.result?.failure
    if (!failure || step.kind === 'diagnose' || (task !== undefined && step.task !== task))
      return []
    return [
      { ...step, failure, culprit: failure.name ?? (step.kind === 'test' ? undefined : step.name) },
    ]
  })
}
