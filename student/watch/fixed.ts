import type { Comment, Grade } from '../../test-runner/grade.ts'

function asksForChange({ type, kind }: Comment): boolean {
  return kind !== 'note' && (type === 'essential' || type === 'actionable')
}

/**
 * The weightiest comment on `before`, if `after` proves it fixed. Its absence is no proof: a new
 * error can hide it, and one wrong answer can give way to another.
 */
export function fixedComment(before: Grade, after: Grade): Comment | undefined {
  const comment = before.comments.find(asksForChange)
  if (comment === undefined || after.verdict === 'error') return undefined
  const { id, task, kind } = comment
  if (after.comments.some((other) => other.id === id && other.task === task)) return undefined
  const proven =
    kind === 'compile'
      ? !after.comments.some((other) => other.kind === 'compile')
      : after.verdict === 'pass' ||
        after.tasks.some((each) => each.id === task && each.status === 'pass')
  return proven ? comment : undefined
}
