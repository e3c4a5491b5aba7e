import type { Comment, Grade, TestResult } from '../grade.ts'
import { commentText } from './comment-text.ts'

function essentials({ comments }: Grade, wanted: (comment: Comment) => boolean): string {
  const found = comments.filter((comment) => comment.type === 'essential' && wanted(comment))
  return found.map(commentText).join('\n\n')
}

/** Why no test could run, for a Grade whose verdict is `error`. */
export function whyNoTests(grade: Grade): string {
  return essentials(grade, () => true) || 'No test could run.'
}

const failed = ({ status }: TestResult): boolean => status === 'fail' || status === 'timeout'

/**
 * A Grade as a list of tests, for formats that know nothing else. A type error, a ban or a
 * generated input can fail a task whose tests all pass, so each such failure becomes a test. The
 * mentor's explanation goes with the first failure of its task. Task 0 is the code outside any task.
 */
export function checksOf(grade: Grade): TestResult[] {
  const explained = new Set<number>()
  const checks = grade.tests.map((test) => {
    if (!failed(test) || explained.has(test.task)) return test
    explained.add(test.task)
    const explanation = essentials(grade, ({ task }) => task === test.task)
    const parts = [!explanation.includes(test.message ?? '') && test.message, explanation]
    return { ...test, message: parts.filter(Boolean).join('\n\n') }
  })
  const add = (task: number, name: string, message: string): void => {
    checks.push({ name, task, hidden: false, status: 'fail', message })
  }

  for (const { id, title, status } of grade.tasks) {
    if (status === 'pass' || explained.has(id)) continue
    const fallback = status === 'todo' ? 'This task is not started.' : 'This task does not pass.'
    const message = essentials(grade, ({ task }) => task === id) || fallback
    add(id, `${title}: types, rules and generated inputs`, message)
  }
  const outside = essentials(grade, ({ task }) => task === undefined)
  if (grade.verdict !== 'pass' && (outside || !checks.some(failed))) {
    add(0, 'Code outside the tasks', outside || 'The solution does not pass.')
  }
  return checks
}
