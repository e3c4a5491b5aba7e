import { Lexer, walkTokens } from 'marked'
import { describe, expect, it } from 'vitest'
import { codeSpan } from '../mentor/wording.ts'
import { csvReport } from './csv.ts'
import { exercismAnalysis, exercismResults } from './exercism.ts'
import { githubReport } from './github.ts'
import { gradescopeReport } from './gradescope.ts'
import { junitReport } from './junit.ts'
import { markdownReport } from './markdown.ts'

const nasty =
  '=cmd|x;@y\n::error::z\r##[group]\x1b[2J\0\uffff</failure>]]><b>&```\n# [l](http://a.example) ![i](j) www.a.example %0A'

/** Task 1 passes, task 2 fails a test, and task 3 passes its test but has a type error. */
const gradeOf = (text) => ({
  version: 1,
  exercise: 'top-scorers',
  submission: `${text}/top-scorers.ts`,
  trackVersion: '1',
  seed: 1,
  verdict: 'fail',
  score: { earned: 1, possible: 3 },
  tasks: ['pass', 'fail', 'fail'].map((status, at) => ({
    id: at + 1,
    title: `f${at + 1}`,
    status,
  })),
  tests: [
    { name: 'one', task: 1, hidden: false, status: 'pass', output: text },
    { name: 'two', task: 2, hidden: true, status: 'fail', message: text },
    { name: 'three', task: 3, hidden: false, status: 'pass' },
  ],
  comments: [
    {
      id: 'general.throws',
      kind: 'crash',
      type: 'essential',
      message: `Task 2 throws ${codeSpan(text)}.\n\nLook again.`,
      task: 2,
      file: 'top-scorers.ts',
      line: 4,
      column: 2,
      excerpt: text,
      example: { call: 'f2()', expected: '1', received: text },
    },
    {
      id: 'general.type-error',
      kind: 'compile',
      type: 'essential',
      message: 'Types.',
      task: 3,
      file: 'lib/a.ts',
      line: 9,
    },
  ],
})
const ungraded = { exercise: 'top-scorers', submission: 'bob/top-scorers.ts', reason: 'It broke.' }

function render(format, name, ...extra) {
  const grade = gradeOf(name)
  const students = new Map([
    [grade.submission, name],
    [ungraded.submission, 'bob'],
  ])
  const report = format({ students, tasks: 3 })
  return [report.start, report.add(grade), ...extra.map(report.addUngraded), report.end?.()].join(
    '',
  )
}
const github =
  (summaries = []) =>
  (roster) =>
    githubReport(roster, { locate: (path) => path, summarise: (text) => summaries.push(text) })

it.each([junitReport, csvReport, markdownReport, github(), gradescopeReport])(
  'lets no control character through %#',
  (format) => {
    const text = render(format, nasty).replaceAll('\r\n', '\n')
    expect(text).not.toMatch(/(?![\n\t])\p{Cc}|\\u001b/u)
  },
)

describe('junit', () => {
  it('has the score, and a failure for a task that only its types fail', () => {
    const xml = render(junitReport, 'ada', ungraded)
    expect(xml).toContain('tests="4" failures="2" errors="0"')
    expect(xml).toContain('<property name="earned" value="1"/>')
    expect(xml).toContain('<failure message="Types.">')
    expect(xml.split('name="bob')[1]).not.toContain('earned')
  })

  it('has the same elements whatever the student wrote', () => {
    const markup = (name) => render(junitReport, name).match(/<\/?\w+|[<>"\uffff]|&(?!#?\w+;)/g)
    expect(markup(nasty)).toEqual(markup('ada'))
  })
})

describe('csv', () => {
  it('has a row a submission, and no score where there is no Grade', () => {
    expect(render(csvReport, 'Zoë, A', ungraded).split('\r\n')).toEqual([
      '\ufeffstudent,exercise,submission,verdict,earned,possible,percent,task 1,task 2,task 3,first problem,notes',
      '"Zoë, A",top-scorers,"Zoë, A/top-scorers.ts",fail,1,3,33,pass,fail,fail,"Task 2 throws `Zoë, A`.",',
      'bob,top-scorers,bob/top-scorers.ts,not graded,,,,,,,It broke.,',
      '',
    ])
  })

  it.each(['=1+1', '+1', '-1', '@a', '\t=1', ' =1', 'a;=1', nasty])(
    'runs no formula in %j',
    (name) => {
      expect(render(csvReport, name)).not.toMatch(/(^|[,;])["\s]*[=+@-]/m)
    },
  )
})

it('markdown has the same structure whatever the student wrote', () => {
  const structure = (name) => {
    const types = []
    walkTokens(
      Lexer.lex(render(markdownReport, name, ungraded)),
      ({ type }) => void types.push(type),
    )
    return types.filter((type) => type !== 'text' && type !== 'escape')
  }
  expect(structure(nasty)).toEqual(structure('ada'))
  expect(structure('a\\|b|c')).toEqual(structure('ada'))
  expect(render(markdownReport, 'ada', ungraded)).toContain(
    '| ada | top-scorers | fail | 1 of 3 | ✓ ✗ ✗ |',
  )
})

describe('github', () => {
  it('annotates the student’s lines, and writes a summary', () => {
    const summaries = []
    const [first, second] = render(github(summaries), 'a,b').split('\n')
    expect(first).toMatch(
      /^::error file=a%2Cb\/top-scorers.ts,line=4,col=2,title=.*::Task 2 throws/,
    )
    expect(second).toMatch(/^::error file=a%2Cb\/lib\/a.ts,line=9,/)
    expect(summaries).toEqual([expect.stringContaining('1 of 3')])
  })

  it('obeys no command of the student’s', () => {
    const text = render(github(), nasty)
    expect(text.match(/^\s*::|##\[/gm)).toEqual(['::', '::'])
    expect(text).toContain('%250A')
  })

  it('keeps the summary within GitHub’s limit', () => {
    const summaries = []
    const report = github(summaries)({ students: new Map(), tasks: 3 })
    for (let count = 0; count < 3000; count++) report.add(gradeOf('é'.repeat(30)))
    report.end()
    expect(Buffer.byteLength(summaries[0])).toBeLessThan(2 ** 20)
    expect(summaries[0]).toMatch(/no room for the last \d+/)
  })
})

describe('gradescope', () => {
  it('gives a point a task, as plain text', () => {
    const { score, tests } = JSON.parse(render(gradescopeReport, nasty))
    expect([
      score,
      ...tests.map((test) => `${test.score}/${test.max_score} ${test.output_format}`),
    ]).toEqual([1, '1/1 text', '0/1 text', '0/1 text'])
  })

  it('gives no score after a fault, and no points twice', () => {
    expect(Object.keys(JSON.parse(render(gradescopeReport, 'ada', ungraded)))).toEqual([
      'output',
      'output_format',
    ])
    const report = gradescopeReport()
    report.add(gradeOf('ada'))
    expect(() => report.add(gradeOf('ada/copy'))).toThrow('one student')
  })
})

describe('Exercism’s files', () => {
  it('show no hidden test’s code, and fail a task that only its types fail', () => {
    const { status, tests } = exercismResults(
      gradeOf('ada'),
      ({ name }) => (name.length < 6 ? 'code' : undefined),
      true,
    )
    expect(status).toBe('fail')
    expect(tests.map((test) => [test.status, test.task_id, test.test_code.slice(0, 6)])).toEqual([
      ['pass', 1, 'code'],
      ['fail', 2, '// two'],
      ['pass', 3, 'code'],
      ['fail', 3, '// f3:'],
    ])
    expect(exercismAnalysis(gradeOf('ada'), 'katafold').comments[0]).toMatchObject({
      comment: 'katafold.general.throws',
      type: 'essential',
    })
  })

  it('stay within the platform’s limits', () => {
    const grade = gradeOf('語'.repeat(20_000))
    const results = exercismResults(
      { ...grade, tests: Array(100).fill(grade.tests).flat() },
      () => 'x',
      true,
    )
    expect(Buffer.byteLength(JSON.stringify(results))).toBeLessThan(500_000)
    expect(results.tests[0].output).toMatch(/^語{1,484}\nOutput was cut.$/)
  })
})

it.each([markdownReport, junitReport, gradescopeReport])(
  'keeps a note in one piece, and says whose it is: %o',
  (format) => {
    const message = 'Try this\n\nand then that'
    const note = { kind: 'note', type: 'informative', message, task: 2, file: 'a.ts', line: 4 }
    const report = format({ students: new Map(), tasks: 3 })
    const text = report.add({ ...gradeOf('ada'), comments: [note] }) + report.end()
    expect(text.replaceAll('\\n', '\n')).toMatch(/From your mentor.*\n\nTry this\n\nand then that/)
  },
)
