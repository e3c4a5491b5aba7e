import { stringify } from 'csv-stringify/sync'
import { firstProblem, headlineOf, oneLine } from './comment-text.ts'
import { plainText } from './plain-text.ts'
import type { Report, Roster } from './report.ts'

/** A spreadsheet runs a cell that starts with one of these. Some locales split cells at `;`. */
const formula = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g

function row(cells: readonly (string | number | undefined)[]): string {
  const inert = cells.map((cell) =>
    typeof cell === 'string' ? oneLine(plainText(cell)).replace(formula, "$1'") : cell,
  )
  return stringify([inert], { record_delimiter: 'windows', quoted_match: /;/ })
}

/** A gradebook. Earned and possible are apart because a spreadsheet reads `3/7` as a date. */
export function csvReport({ students, tasks }: Roster): Report {
  const ids = Array.from({ length: tasks }, (_, index) => index + 1)
  const columns = ['student', 'exercise', 'submission', 'verdict', 'earned', 'possible', 'percent']
  return {
    // Excel needs the byte-order mark to read UTF-8.
    start: `\ufeff${row([...columns, ...ids.map((id) => `task ${id}`), 'first problem', 'notes'])}`,
    add(grade) {
      const { exercise, submission, verdict, score, comments } = grade
      const problem = firstProblem(grade)
      return row([
        students.get(submission),
        exercise,
        submission,
        verdict,
        score.earned,
        score.possible,
        score.possible === 0 ? undefined : Math.round((100 * score.earned) / score.possible),
        ...ids.map((id) => grade.tasks.find((task) => task.id === id)?.status),
        problem && headlineOf(problem),
        comments.flatMap(({ kind, message }) => (kind === 'note' ? message : [])).join(' | '),
      ])
    },
    addUngraded({ exercise, submission, reason }) {
      const blanks = Array<undefined>(3 + tasks).fill(undefined)
      const who = [students.get(submission), exercise, submission]
      return row([...who, 'not graded', ...blanks, reason, undefined])
    },
  }
}
