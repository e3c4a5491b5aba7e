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
  /** Loads probes.ts, if nothing has yet. */
  readonly probe: () => Probe<Args>
  /** The probe has an `observe`. */
  readonly observed: boolean
  readonly reference: Callable
  /** `undefined` if the solution does not export it. */
  readonly solution: Callable | undefined
}

/** What an answer is compared by. */
export interface Mark {
  /** The same for two answers exactly when they agree. */
  readonly key: string
  /** The message that was thrown. */
  readonly refusal?: string | undefined
}

export interface Answer extends Mark {
  readonly outcome: Outcome
  /** The part of the result that the probe observes. */
  readonly view?: unknown
}

/** An input and the reference's answer to it. */
export interface Question {
  readonly args: Args
  readonly expected: Mark
}

/** Judges an outcome. `expected` is left out for the reference's own. */
export function answerOf(subject: Subject, outcome: Outcome, args: Args, expected?: Mark): Answer {
  if (outcome.kind === 'value') {
    try {
      const view = subject.observed
        ? subject.probe().observe?.(outcome.value, ...args)
        : outcome.value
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
  const refusal = messageOf(outcome.error)
  const asked = !expected || (expected.refusal !== undefined && refusal.includes(expected.refusal))
  return { outcome, refusal, key: asked ? 'refusal' : 'throw' }
}

export function questionOf(subject: Subject, args: Args): Question & { readonly expected: Answer } {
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
export function disagreement(subject: Subject, { args }: Question, answer: Answer): Failure {
  const { name } = subject
  const { expected } = questionOf(subject, args)
  const [wanted, got] = [expected.outcome, answer.outcome]
  // The results themselves are clearer than a view of them, unless they look alike.
  const observed =
    subject.observed &&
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
  else if (!subject.observed) difference = differenceOf(wanted.value, got.value)
  return {
    kind: 'wrong',
    message: '',
    name,
    example,
    difference,
    frames: got.kind === 'value' ? undefined : framesOf(got.error),
  }
}
