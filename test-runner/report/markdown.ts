import type { Comment, Grade } from '../grade.ts'
import { codeBlock, codeSpan } from '../mentor/wording.ts'
import { exampleText, oneLine, splitMessage } from './comment-text.ts'
import { plainText } from './plain-text.ts'
import type { Report, Roster, Ungraded } from './report.ts'

const marks = { pass: '✓', fail: '✗', timeout: '✗', todo: '·' }
const statuses = { pass: 'passes', fail: 'fails', timeout: 'too slow', todo: 'not started' }

/** Text that Markdown shows as it is: no emphasis, tag, link, mention, formula or new cell. */
export function markdownText(text: string): string {
  return oneLine(plainText(text))
    .replace(/[\\`*_[\]<>&|~#!$:]|(?<=www)\./gi, '\\$&')
    .replaceAll('@', '@\u2060')
}

/** One comment, with its evidence after the first paragraph. A mentor's note stays in one piece. */
export function commentMarkdown(comment: Comment): string {
  const { kind, task, file, line, excerpt, example } = comment
  const place = line !== undefined && codeSpan(`${file}:${line}`)
  if (kind === 'note') {
    const from = `**From your mentor${task === undefined ? '' : `, on task ${task}`}:**`
    return plainText(`${from}${place ? ` ${place}` : ''}\n\n${comment.message}`)
  }
  const [headline, rest] = splitMessage(comment.message)
  const parts = [
    headline,
    place,
    excerpt && codeBlock(excerpt),
    example && codeBlock(exampleText(example)),
    rest,
  ]
  return plainText(parts.filter(Boolean).join('\n\n'))
}

/** What the student needs to read about one Grade, under a second-level heading. */
export function gradeMarkdown(grade: Grade, title: string): string {
  const { earned, possible } = grade.score
  const tasks = grade.tasks.map(
    ({ id, title: name, status }) =>
      `- ${marks[status]} Task ${id}, ${markdownText(name)}: ${statuses[status]}`,
  )
  const failing = grade.tests.filter(({ status }) => status === 'fail' || status === 'timeout')
  const unexplained = grade.tasks.flatMap(({ id, status }) => {
    const test = failing.find(({ task }) => task === id)
    const explained = grade.comments.some(({ type, task }) => type === 'essential' && task === id)
    if (!test || explained || status === 'todo') return []
    return plainText(`Task ${id} fails ${codeSpan(test.name)}.\n\n${codeBlock(test.message ?? '')}`)
  })
  const head = `## ${markdownText(title)}: ${earned} of ${possible}\n\n${tasks.join('\n')}`
  return `${[head, ...grade.comments.map(commentMarkdown), ...unexplained].join('\n\n---\n\n')}\n`
}

export function ungradedMarkdown({ reason }: Ungraded, title: string): string {
  const why = plainText(codeBlock(reason))
  return `## ${markdownText(title)}: not graded\n\nThis is no fault of the solution.\n\n${why}\n`
}

/** A table of scores, then each submission. Whatever would pass `maxBytes` is left out and counted. */
export function markdownReport({ students }: Roster, maxBytes: number = Infinity): Report {
  const rows: string[] = []
  const sections: string[] = []
  const keep = (of: Grade | Ungraded, cells: readonly string[], section: string): string => {
    const who = [students.get(of.submission) ?? of.submission, of.exercise].map(markdownText)
    rows.push(`| ${[...who, ...cells].join(' | ')} |\n`)
    sections.push(`\n${section}`)
    return ''
  }
  return {
    add(grade) {
      const { verdict, score, tasks, submission } = grade
      const strip = tasks.map(({ status }) => marks[status]).join(' ')
      const cells = [verdict, `${score.earned} of ${score.possible}`, strip]
      return keep(grade, cells, gradeMarkdown(grade, submission))
    },
    addUngraded: (each) =>
      keep(each, ['not graded', '', ''], ungradedMarkdown(each, each.submission)),
    end() {
      const header = `\n| Student | Exercise | Verdict | Score | Tasks |\n${'| --- '.repeat(5)}|\n`
      const parts = ['# Grades\n', ...(rows.length > 1 ? [header, ...rows] : []), ...sections]
      let bytes = 0
      const kept = parts.filter((part) => (bytes += Buffer.byteLength(part)) <= maxBytes)
      const cut = Math.min(sections.length, parts.length - kept.length)
      return kept.join('') + (cut > 0 ? `\nThere is no room for the last ${cut} in full.\n` : '')
    },
  }
}
