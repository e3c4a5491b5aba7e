import type { Grade } from '../grade.ts'
import { checksOf, whyNoTests } from './checks.ts'
import { commentText } from './comment-text.ts'
import template from './junit.xml.hbs'
import { plainText } from './plain-text.ts'
import type { Report } from './report.ts'

interface Case {
  readonly name: string
  readonly element?: 'failure' | 'error' | 'skipped' | undefined
  readonly message?: string | undefined
  readonly output?: string | undefined
}

const elements = {
  pass: undefined,
  fail: 'failure',
  timeout: 'failure',
  skipped: 'skipped',
} as const

function suite(name: string, properties: object, cases: readonly Case[], output = ''): string {
  const count = (wanted: Case['element']): number =>
    cases.filter(({ element }) => element === wanted).length
  const xml = template({
    name,
    properties,
    output,
    cases: cases.map((each) => ({ ...each, headline: each.message?.split('\n', 1)[0] })),
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  })
  return (
    plainText(xml)
      // XML has no way to write these, even escaped.
      .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
      // GitLab and Jenkins would attach the file that this marker names.
      .replaceAll('[[ATTACHMENT|', '[[ ATTACHMENT|')
  )
}

function casesOf(grade: Grade): Case[] {
  if (grade.verdict === 'error') {
    return [{ name: 'The solution loads', element: 'error', message: whyNoTests(grade) }]
  }
  return checksOf(grade).map((check) => ({ ...check, element: elements[check.status] }))
}

/** A test suite for each submission, with its score among the suite's properties. */
export function junitReport(): Report {
  return {
    start: '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="katafold">\n',
    add(grade) {
      const { submission, exercise, verdict, score } = grade
      const advice = grade.comments.filter(({ type }) => type !== 'essential').map(commentText)
      const output = [grade.output, ...advice].filter(Boolean).join('\n\n')
      return suite(submission, { exercise, verdict, ...score }, casesOf(grade), output)
    },
    addUngraded: ({ submission, exercise, reason }) =>
      suite(submission, { exercise, verdict: 'not graded' }, [
        { name: 'Not graded, through no fault of the solution', element: 'error', message: reason },
      ]),
    end: () => '</testsuites>\n',
  }
}
