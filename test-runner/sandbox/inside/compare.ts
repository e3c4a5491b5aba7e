import { show } from '../../../extras/show.ts'
import type { Probe } from '../../../track/probe.ts'
import type { Difference, Failure } from '../protocol.ts'
import {
  attempt,
  failureOf,
  framesOf,
  kindOf,
  messageOf,
  type Callable,
  type Outcome,
} from './attempt.ts'
import { differenceOf } from './difference.ts'
import { exampleOf, printCall } from './print.ts'
import { fingerprint } from './values.ts'

export type Args = readonly unknown[]

/** One of the exercise's functions, in the student's version and the reference's. */
export interface Subject {
  readonly name: string
  readonly probe: Probe<Args>
  readonly reference: Callable
  /** `undefined` if the solution does not export it. */
  readonly solution: Callable | undefined
}

/** A call's outcome, with a key that is the same for two answers exactly when they agree. */
export interface Answer {
  readonly outcome: Outcome
  /** The part of the result that the probe observes. */
  readonly view?: unknown
  readonly key: string
}

/** An input and the reference's answer to it. */
export interface Question {
  readonly args: Args
  readonly expected: Answer
}

/** Judges an outcome. `expected` is left out for the reference's own. */
export function answerOf(
  subject: Subject,
  outcome: Outcome,
  args: Args,
  expected?: Answer,
): Answer {
  const { probe } = subject
  if (outcome.kind === 'value') {
    try {
      const view = probe.observe ? probe.observe(outcome.value, ...args) : outcome.value
      return { outcome, view, key: `=${fingerprint(view)}` }
    } catch (error) {
      // Observing runs a function that the student returned, or trips over a malformed result.
      if (framesOf(error).length > 0)
        return answerOf(subject, { kind: kindOf(error), error }, args, expected)
      if (expected) return { outcome, key: 'malformed' }
      throw error
    }
  }
  if (outcome.kind !== 'throw') return { outcome, key: outcome.kind }
  const wanted = expected?.outcome ?? outcome
  const asked =
    wanted.kind === 'throw' && messageOf(outcome.error).includes(messageOf(wanted.error))
  return { outcome, key: asked ? 'refusal' : 'throw' }
}

export function questionOf(subject: Subject, args: Args): Question {
  return { args, expected: answerOf(subject, attempt(subject.reference, args), args) }
}

export function ask(subject: Subject, call: Callable, { args, expected }: Question): Answer {
  return answerOf(subject, attempt(call, args), args, expected)
}

function describe({ outcome, view }: Answer, observed: boolean): string {
  if (outcome.kind === 'value') return show(observed ? view : outcome.value)
  if (outcome.kind === 'mutation') return 'a write to an argument'
  return outcome.kind === 'todo' ? 'todo()' : `throws ${failureOf(outcome.error).message}`
}

/** A disagreement with the reference, with its example. */
export function disagreement(
  subject: Subject,
  { args, expected }: Question,
  answer: Answer,
): Failure {
  const { name, probe } = subject
  const [wanted, got] = [expected.outcome, answer.outcome]
  // The results themselves are clearer than a view of them, unless they look alike.
  const observed =
    probe.observe !== undefined &&
    answer.key !== 'malformed' &&
    (describe(expected, false) === describe(answer, false) ||
      (wanted.kind === 'value' && typeof wanted.value === 'function'))
  const example = exampleOf(
    printCall(name, args),
    describe(expected, observed),
    describe(answer, observed),
  )

  if (got.kind !== 'value' && (got.kind !== 'throw' || wanted.kind === 'value')) {
    return { ...failureOf(got.error, got.kind), name, example }
  }
  let difference: Difference = { kind: 'other' }
  if (got.kind !== 'value') difference = { kind: 'wrong-error' }
  else if (wanted.kind !== 'value') difference = { kind: 'should-throw' }
  else if (!probe.observe) difference = differenceOf(wanted.value, got.value)
  return {
    kind: 'wrong',
    message: '',
    name,
    example,
    difference,
    frames: got.kind === 'value' ? undefined : framesOf(got.error),
  }
}
