import { UsageError } from '../../track/errors.ts'
import type { Grade } from '../grade.ts'
import { commentText } from './comment-text.ts'
import { plainText } from './plain-text.ts'
import type { Report } from './report.ts'

function commentsOn({ comments }: Grade, wanted: number | undefined): string[] {
  return comments.filter(({ task }) => task === wanted).map(commentText)
}

function outputOf(parts: readonly (string | undefined)[]): object {
  return { output: plainText(parts.filter(Boolean).join('\n\n')), output_format: 'text' }
}

function testsOf(grade: Grade): object[] {
  const test = (name: string, score: number, most: number, output: readonly string[]): object => ({
    name: plainText(`${grade.exercise}: ${name}`),
    name_format: 'text',
    score,
    max_score: most,
    status: score === most ? 'passed' : 'failed',
    ...outputOf(output),
    visibility: 'visible',
  })
  const tests = grade.tasks.map(({ id, title, status }) => {
    const failures = grade.tests
      .filter((each) => each.task === id && (each.status === 'fail' || each.status === 'timeout'))
      .map(({ name, message, output }) => [`✗ ${name}`, message, output].filter(Boolean).join('\n'))
    const details = status === 'todo' ? ['This task is not started.'] : failures
    return test(`${id}. ${title}`, status === 'pass' ? 1 : 0, 1, [
      ...commentsOn(grade, id),
      ...details,
    ])
  })
  const lost = grade.tasks.filter(({ status }) => status === 'pass').length - grade.score.earned
  if (lost <= 0) return tests
  return [...tests, test('code outside the tasks', -lost, 0, commentsOn(grade, undefined))]
}

/** Gradescope's results.json, which holds one student's work: a point a task. */
export function gradescopeReport(): Report {
  const grades: Grade[] = []
  const faults: string[] = []
  return {
    add(grade) {
      // Adding both up would let a student earn an exercise's points twice.
      const twin = grades.find(({ exercise }) => exercise === grade.exercise)
      if (twin) {
        throw new UsageError(
          `A Gradescope result is for one student, but both ${twin.submission} and ${grade.submission} solve ${grade.exercise}: grade one of them.`,
        )
      }
      grades.push(grade)
      return ''
    },
    addUngraded({ submission, reason }) {
      faults.push(`${submission} was not graded, through no fault of the solution: ${reason}`)
      return ''
    },
    end() {
      // Without a score, Gradescope reports a failed autograder and records no mark.
      if (faults.length > 0) return `${JSON.stringify(outputOf(faults), null, 2)}\n`
      const results = {
        score: grades.reduce((sum, { score }) => sum + score.earned, 0),
        ...outputOf(grades.flatMap((grade) => [...commentsOn(grade, undefined), grade.output])),
        tests: grades.flatMap(testsOf),
      }
      return `${JSON.stringify(results, null, 2)}\n`
    },
  }
}
