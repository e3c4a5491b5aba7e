import type { Comment, Grade } from '../grade.ts'
import { commentText, pathOf } from './comment-text.ts'
import { markdownReport } from './markdown.ts'
import { plainText } from './plain-text.ts'
import type { Report, Roster } from './report.ts'

/** GitHub drops a step summary of more than 1 MiB. */
const summaryBytes = 1_000_000

const levels = {
  essential: 'error',
  actionable: 'warning',
  informative: 'notice',
  celebratory: 'notice',
}

function escaped(text: string, special: RegExp): string {
  // The runner still obeys its older `##[command]` form, anywhere in a line.
  return plainText(text).replaceAll('##[', '## [').replace(special, encodeURIComponent)
}

function command(
  level: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const given = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escaped(String(value), /[%\n:,]/g)}`,
  )
  return `::${level} ${given.join(',')}::${escaped(message, /[%\n]/g)}\n`
}

function annotation(grade: Grade, comment: Comment, locate: (path: string) => string): string {
  const { type, task, line, column } = comment
  const title = `${grade.exercise}${task === undefined ? '' : `, task ${task}`}`
  const file = locate(pathOf(grade, comment))
  return command(levels[type], { file, line, col: column, title }, commentText(comment))
}

export interface Workflow {
  /** A path as the repository knows it. */
  locate(path: string): string
  summarise(markdown: string): void
}

/** Workflow commands that annotate the student's lines, and a step summary. */
export function githubReport(roster: Roster, { locate, summarise }: Workflow): Report {
  const summary = markdownReport(roster, summaryBytes)
  return {
    add(grade) {
      summary.add(grade)
      const { submission, score, verdict, comments } = grade
      const path = escaped(submission, /[\n:]/g)
      const result = `Graded ${path}: ${verdict}, ${score.earned} of ${score.possible}\n`
      return comments.map((comment) => annotation(grade, comment, locate)).join('') + result
    },
    addUngraded(ungraded) {
      summary.addUngraded?.(ungraded)
      const title = 'Not graded, through no fault of the solution'
      return command('error', { file: locate(ungraded.submission), title }, ungraded.reason)
    },
    end() {
      summarise(summary.end?.() ?? '')
      return ''
    },
  }
}
