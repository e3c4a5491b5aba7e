// The review page bundles this file.
import type { Comment } from '../../test-runner/grade.ts'
import { oneLine } from '../../test-runner/report/comment-text.ts'
import type { Finding } from './note.ts'

/**
 * A known mistake or a rule is one fault, so its id is enough. One id covers every unexplained
 * answer, crash or type error, so those are told apart by what was seen.
 */
export function findingOf({ id, kind, message, example }: Comment): Finding {
  if (kind !== 'example' && kind !== 'crash' && kind !== 'compile') return { mistake: id }
  const seen = example ? `${example.call} gives ${example.received}` : message
  return { mistake: id, symptom: oneLine(seen) }
}
