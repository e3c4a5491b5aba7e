import picocolors from 'picocolors'
import type { Grade, TaskResult } from '../test-runner/grade.ts'
import { firstProblem, headlineOf, oneLine } from '../test-runner/report/comment-text.ts'
import type { Display } from '../test-runner/report/display.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import type { Report } from '../test-runner/report/report.ts'
import { findingOf } from './notes/finding.ts'

interface Row {
  readonly title: string
  readonly counts: Record<TaskResult['status'], number>
  /** By finding, with the first wording seen. */
  readonly mistakes: Map<string, { headline: string; count: number }>
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

const safe = (text: string): string => oneLine(plainText(text))

function fit(text: string, width: number): string {
  const chars = [...safe(text).replaceAll('`', '')]
  return chars.length <= width ? chars.join('') : `${chars.slice(0, width - 1).join('')}…`
}

export const isUntouched = ({ tasks }: Grade): boolean =>
  tasks.every(({ status }) => status === 'todo')

function tally(rows: Map<number, Row>, grade: Grade): void {
  for (const { id, title, status } of grade.tasks) {
    const counts = { pass: 0, fail: 0, todo: 0, timeout: 0 }
    const row: Row = rows.get(id) ?? { title: `${id} ${title}`, counts, mistakes: new Map() }
    rows.set(id, row)
    row.counts[status]++
    const problem = grade.comments.find(({ task, type }) => task === id && type === 'essential')
    if (!problem || status === 'todo') continue
    const key = JSON.stringify(findingOf(problem))
    const { headline = headlineOf(problem), count = 0 } = row.mistakes.get(key) ?? {}
    row.mistakes.set(key, { headline, count: count + 1 })
  }
}

function table(exercise: string, rows: readonly Row[], { color, width }: Display): string {
  const { bold, dim } = picocolors.createColors(color)
  const first = Math.min(36, Math.max(exercise.length, ...rows.map(({ title }) => title.length)))
  const line = (title: string, cells: readonly (string | number)[]): string =>
    fit(title, first).padEnd(first) + cells.map((cell) => String(cell).padStart(7)).join('')
  const lines = rows.flatMap(({ title, counts, mistakes }) => {
    const [top] = [...mistakes.values()].toSorted((a, b) => b.count - a.count)
    const commonest = top ? [`  ${dim(fit(`${top.count} × ${top.headline}`, width - 3))}`] : []
    return [line(title, [counts.pass, counts.fail + counts.timeout, counts.todo]), ...commonest]
  })
  return `\n${[bold(line(exercise, ['pass', 'fail', 'to do'])), ...lines].join('\n')}\n`
}

/** The table that ends a run: for each task, how many pass and the commonest mistake. */
export function summaryReport(display: Display): Required<Omit<Report, 'start'>> {
  const exercises = new Map<string, { rows: Map<number, Row>; count: number }>()
  const totals = { pass: 0, fail: 0, error: 0, untouched: 0, ungraded: 0 }
  return {
    add(grade) {
      const { rows = new Map<number, Row>(), count = 0 } = exercises.get(grade.exercise) ?? {}
      exercises.set(grade.exercise, { rows, count: count + (isUntouched(grade) ? 0 : 1) })
      tally(rows, grade)
      totals[isUntouched(grade) ? 'untouched' : grade.verdict]++
      return ''
    },
    addUngraded() {
      totals.ungraded++
      return ''
    },
    end() {
      // With one attempt at an exercise, its table would only repeat that submission's line.
      const tables = [...exercises].flatMap(([slug, { rows, count }]) =>
        count > 1 ? table(slug, [...rows.values()], display) : [],
      )
      const { pass, fail, error, untouched, ungraded } = totals
      const parts = [
        `${pass} passed`,
        `${fail} failed`,
        error > 0 && `${error} could not run`,
        untouched > 0 && `${untouched} not started`,
        ungraded > 0 && `${ungraded} not graded`,
      ]
      const all = counted(pass + fail + error + untouched + ungraded, 'submission')
      return `${tables.join('')}\n${all}: ${parts.filter(Boolean).join(', ')}\n`
    },
  }
}

/** One line for a submission: its score, its path, and as much of its first problem as fits. */
export function gradeLine(grade: Grade, { color, width }: Display): string {
  const { green, red, dim } = picocolors.createColors(color)
  const untouched = isUntouched(grade)
  const mark = grade.verdict === 'pass' ? green('✓') : untouched ? dim('·') : red('✗')
  const start = `${grade.score.earned}/${grade.score.possible} ${safe(grade.submission)}`
  const problem = firstProblem(grade)
  const room = width - start.length - 5
  const why = untouched ? 'Not started.' : problem && headlineOf(problem)
  return `${mark} ${start}${why && room > 12 ? `  ${dim(fit(why, room))}` : ''}\n`
}
