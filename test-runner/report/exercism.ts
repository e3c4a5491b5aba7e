// The files of Exercism's test runner and analyzer: https://exercism.org/docs/building/tooling
import type { Grade, TestResult } from '../grade.ts'
import { checksOf, whyNoTests } from './checks.ts'
import { commentText } from './comment-text.ts'
import { commentMarkdown } from './markdown.ts'
import { plainText } from './plain-text.ts'

/** Exercism refuses a result file of 500 KB. */
const maxBytes = 450_000

function cut(text: string, most: number, notice: string = '…'): string {
  const safe = plainText(text)
  if (safe.length <= most) return safe
  return safe.slice(0, most - notice.length).replace(/\p{Cs}$/u, '') + notice
}

/** results.json for a run in which no test could run. */
export function exercismError(message: string): object {
  return { version: 3, status: 'error', message: cut(message, 60_000) }
}

/** results.json. `testCode` gives a visible test's source; `numbered`, whether tasks have headings. */
export function exercismResults(
  grade: Grade,
  testCode: (test: TestResult) => string | undefined,
  numbered: boolean,
): object {
  if (grade.verdict === 'error') return exercismError(whyNoTests(grade))
  const stopped = new Set(
    grade.tasks.flatMap(({ id, status }) => (status === 'timeout' || status === 'todo' ? id : [])),
  )
  // The format has no skipped test. One that a limit kept from running is an error; `it.skip` is left out.
  const checks = checksOf(grade).filter(
    ({ status, task }) => status !== 'skipped' || stopped.has(task),
  )
  const codes = checks.map((check) => (check.hidden ? undefined : testCode(check)))

  const within = (room: number): object => {
    const tests = checks.map((check, index) => {
      const { name, status, task, message } = check
      const output = [index === 0 && grade.output, check.output].filter(Boolean).join('\n')
      const fallback = status === 'skipped' ? 'This test did not run.' : 'This test failed.'
      return {
        name: plainText(name),
        status: status === 'pass' || status === 'fail' ? status : 'error',
        message: status === 'pass' ? undefined : cut(message || fallback, room),
        output: output ? cut(output, Math.min(room, 500), '\nOutput was cut.') : undefined,
        test_code: cut(codes[index] ?? `// ${name}`, room),
        task_id: numbered && task > 0 ? task : undefined,
      }
    })
    const results = { version: 3, status: grade.verdict, tests }
    const fits = Buffer.byteLength(JSON.stringify(results)) <= maxBytes
    return fits || room < 64 ? results : within(room / 2)
  }
  return within(16_384)
}

/** analysis.json: the three weightiest comments. Each pointer's whole text is its `message` param. */
export function exercismAnalysis(grade: Grade, trackSlug: string): object {
  const firstOfEach = grade.comments.filter(
    (comment, index, all) => all.findIndex(({ id }) => id === comment.id) === index,
  )
  const [first] = firstOfEach
  const { earned, possible } = grade.score
  return {
    summary: plainText(
      `${earned} of ${possible} points.${first ? ` ${commentText(first).split('\n', 1)[0]}` : ''}`,
    ),
    comments: firstOfEach.slice(0, 3).map((comment) => ({
      comment: `${trackSlug}.${comment.id}`,
      params: { message: commentMarkdown(comment) },
      type: comment.type,
    })),
  }
}
