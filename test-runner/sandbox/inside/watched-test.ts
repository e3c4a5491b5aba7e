import { show } from '../../../extras/show.ts'
import type { Failure } from '../protocol.ts'
import { attempt, failureOf, framesOf, kindOf, type Callable, type Outcome } from './attempt.ts'
import type { Test } from './collect.ts'
import { answerOf, disagreement, questionOf, type Args } from './compare.ts'
import { isWrong, type Examination } from './examination.ts'
import { quietly } from './output.ts'
import { exampleOf, printCall } from './print.ts'

interface Call {
  readonly examination: Examination
  readonly args: Args
  readonly outcome: Outcome
}

/** The first calls that the current test has made, and its last. */
let calls: Call[] = []
/** A fault that fails the test even if the test catches what was thrown. */
let fault: Failure | undefined

export function wasCalled(): boolean {
  return calls.length > 0 || fault !== undefined
}

/** The student's function as tests see it: its arguments are frozen, and its calls are noted. */
export function watched(examination: Examination): Callable {
  const { name, solution } = examination.subject
  return (...args) => {
    if (!solution) {
      fault ??= { kind: 'missing', message: '', name }
      throw new TypeError(`${name} is not exported`)
    }
    const outcome = attempt(solution, args)
    calls[Math.min(calls.length, 30)] = { examination, args, outcome }
    if (outcome.kind === 'value') return outcome.value
    if (outcome.kind !== 'throw') fault ??= { ...failureOf(outcome.error, outcome.kind), name }
    throw outcome.error
  }
}

/** The first call that the reference answers differently. Later ones may have had bad input. */
function firstWrongCall(): Failure | undefined {
  for (const { examination, args, outcome } of calls) {
    const { subject } = examination
    const question = questionOf(subject, args)
    const reply = { ...question, answer: answerOf(subject, outcome, args, question.expected) }
    if (!isWrong(reply)) continue
    examination.fromTests.push(reply)
    return disagreement(subject, reply, reply.answer)
  }
  return undefined
}

function failedAssertion(error: unknown, test: Test): Failure {
  const isAssertion =
    error instanceof Error &&
    framesOf(error).length === 0 &&
    ('actual' in error || error.name === 'AssertionError')
  if (!isAssertion || kindOf(error) !== 'throw') return failureOf(error)
  const last = calls.at(-1)
  const { expected, actual } = error as { expected?: unknown; actual?: unknown }
  const name = last?.examination.subject.name
  if (last?.outcome.kind === 'throw' && !(last.outcome.error instanceof Error)) {
    const difference = { kind: 'not-an-error', received: show(last.outcome.error) } as const
    if (/instance of \w*Error/.test(error.message))
      return { kind: 'wrong', message: error.message.slice(0, 1000), name, difference }
  }
  // The matcher's two values stand for the call only if the test compared the call's own result.
  const direct = !last || (last.outcome.kind === 'value' && last.outcome.value === actual)
  const compared =
    / to (strictly |deeply )?(equal|be) (?!greater|less|close|truthy|falsy|defined|an instance)/.test(
      error.message,
    ) && !/ not /.test(error.message)
  const call = last && name ? printCall(name, last.args) : (test.path.at(-1) ?? '')
  const example =
    direct && compared && show(expected) !== show(actual)
      ? exampleOf(call, show(expected), show(actual))
      : undefined
  return { kind: 'wrong', message: error.message.slice(0, 1000), name, example }
}

export async function runTest(test: Test): Promise<Failure | undefined> {
  calls = []
  fault = undefined
  let failure: Failure | undefined
  try {
    await test.run()
  } catch (error) {
    failure = failedAssertion(error, test)
  }
  if (!fault && !failure) return undefined
  try {
    return quietly(firstWrongCall) ?? fault ?? failure
  } catch {
    return fault ?? failure
  }
}
