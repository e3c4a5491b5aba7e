// Puts what happened in a run into words.
import type { Limits } from '../limits.ts'
import type { Difference, Failure } from '../sandbox/protocol.ts'
import type { Submission } from '../submission.ts'
import data from './failures.yaml'
import type { Remark } from './remark.ts'
import { codeSpan, word, type Values, type Wording } from './wording.ts'

type Refusal = NonNullable<Submission['refusal']> | 'too-deep' | 'compiler-time' | 'compiler-memory'

export type GeneralId =
  | 'throws'
  | 'reaches-todo'
  | 'cannot-import'
  | 'changes-built-in'
  | 'mutates-argument'
  | 'endless-recursion'
  | 'time-limit'
  | 'memory-limit'
  | 'out-of-time'
  | 'missing-export'
  | 'no-exports'
  | 'no-return'
  | 'returns-input'
  | 'inherited-key'
  | 'keeps-state'
  | 'depends-on-broken'
  | 'failing-test'
  | 'wrong-result'

const wording = data as {
  general: Record<GeneralId, Wording & Pick<Remark, 'kind'>>
  differences: Record<Difference['kind'], string>
  refusals: Record<Refusal, string>
  tests: Record<'probe' | 'cut', string> & Partial<Record<Failure['kind'], string>>
}

const fill = (message: string, values: Values): string => word({ message }, values)

/** An essential remark. A plain Exercism track has none of our concepts to suggest. */
export function general(id: GeneralId, values: Values, hasConcepts: boolean): Remark {
  const { kind, message, concept } = wording.general[id]
  return {
    id: `general.${id}`,
    kind,
    type: 'essential',
    message: word({ message, concept: hasConcepts ? concept : undefined }, values),
  }
}

export function refusal(reason: Refusal, limits: Limits): Remark {
  const values = {
    megabytes: limits.bytes / 2 ** 20,
    files: limits.files,
    seconds: limits.submissionMs / 1000,
  }
  return {
    id: `general.${reason}`,
    kind: 'limit',
    type: 'essential',
    message: fill(wording.refusals[reason], values),
  }
}

export function describeDifference({
  kind,
  at,
  what = '',
  expected = '',
  received = '',
}: Difference): string {
  const quote = kind === 'type' ? String : codeSpan
  return fill(wording.differences[kind], {
    at: at ? ` at ${codeSpan(at)}` : '',
    what: codeSpan(what),
    expected: quote(expected),
    received: quote(received),
  })
}

export const probeName = (name: string): string => fill(wording.tests.probe, { name })
export const cutNote = (count: number): string => fill(wording.tests.cut, { count })

export function testMessage(
  { kind, message, name, example }: Failure,
  limits: Limits,
  where?: string,
): string {
  const template = wording.tests[kind]
  const values = { name, seconds: limits.testMs / 1000, megabytes: limits.memoryMb }
  const headline = template === undefined ? (example ? '' : message) : fill(template, values)
  const lines =
    example && kind !== 'todo'
      ? [example.call, `expected  ${example.expected}`, `received  ${example.received}`]
      : []
  return [headline, ...lines, where && `at ${where}`].filter(Boolean).join('\n')
}
