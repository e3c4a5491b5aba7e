import { describe, expect, test } from 'vitest'
import {
  essential,
  exerciseNamed,
  grade,
  ids,
  lineOf,
  shown,
  solution,
  statuses,
} from './fixtures/grading.ts'

describe('exports', () => {
  test('a misspelt one is named with the close name, and the other tasks are graded', async () => {
    const text = solution().replace('function combineGames', 'function combineGame')
    const graded = await grade(text)
    expect(statuses(graded)).toBe('pass pass pass pass pass pass fail')
    expect(essential(graded)).toMatchObject([
      { file: 'top-scorers.ts', line: lineOf(text, 'combineGame(') },
    ])
    expect(essential(graded)[0].message).toMatch(/`combineGames`.*`combineGame`/)
  })

  test('a function without `export` is pointed at', async () => {
    const graded = await grade(
      solution().replace('export function combineGames', 'function combineGames'),
    )
    expect(essential(graded)[0].message).toContain('Put `export` in front')
  })
})

test('a syntax error is one comment, with its code marked', async () => {
  const text = solution({ formatPlayer: 'return player +* 2' })
  const graded = await grade(text)
  expect(graded).toMatchObject({
    verdict: 'error',
    tests: [],
    comments: [{ kind: 'compile', line: lineOf(text, '+*') }],
  })
  expect(shown(graded)).toMatch(/│ return player \+\* 2\n +\^\n/)
})

test('a top-level await, which only V8 refuses, has its line', async () => {
  const text = solution({}, 'await 1')
  expect(await grade(text)).toMatchObject({
    verdict: 'error',
    comments: [{ line: lineOf(text, 'await') }],
  })
})

test.each(["throw new Error('no')", 'Dict.insert(goals, {} as string, 1)'])(
  'a throw has the line of %s, and no frame of ours',
  async (statement) => {
    const text = `interface A {\n  a: 1\n}\ntype B = A\n${solution({ combineGames: `const goals = first\n  ${statement}\n  return goals` })}`
    const graded = await grade(text)
    expect(essential(graded)).toMatchObject([
      { kind: 'crash', task: 7, line: lineOf(text, statement) },
    ])
    expect(JSON.stringify(graded)).not.toMatch(/harness|track:|student:|node_modules/)
  },
)

test('a throw in a helper file names that file', async () => {
  const files = {
    'lib/a.ts': "type A = 1\nexport function fail(): never {\n  throw new RangeError('no')\n}",
  }
  const graded = await grade(
    solution({ combineGames: 'return fail()' }, "import { fail } from './lib/a'"),
    { files },
  )
  expect(essential(graded)).toMatchObject([{ file: 'lib/a.ts', line: 3 }])
})

test.each([
  'return Dict.insert(player, 0, goals)',
  'goals[player] = 0; return goals',
  'return Dict.insert(player, 0)',
])('a misused call is one comment: %s', async (body) => {
  expect(essential(await grade(solution({ resetPlayerGoalCount: body })))).toMatchObject([
    { kind: 'compile' },
  ])
})

test('a crash that a type error explains is not said twice', async () => {
  const graded = await grade(solution({ resetPlayerGoalCount: 'return goals.set(player, 0)' }))
  expect(essential(graded)).toMatchObject([
    { kind: 'compile', example: { received: expect.stringContaining('throws') } },
  ])
})

test.each(['lodash', 'node:fs', 'vitest'])(
  'an import of %s says what may be imported',
  async (name) => {
    const graded = await grade(solution({}, `import * as other from '${name}'\nconsole.log(other)`))
    expect(ids(graded)).toEqual(['general.forbidden-import'])
    expect(essential(graded)[0].message).toContain('katafold/extras')
  },
)

describe('printed output', () => {
  test('is shown once: on load, in a passing test, before a throw and before a hang', async () => {
    const text = solution(
      {
        removeInsignificantPlayers:
          "console.log('passing', 1 + 1); return Dict.filter(goals, (n) => n >= threshold)",
        resetPlayerGoalCount: "console.log('throwing'); throw new Error('no')",
        combineGames: "console.error('hanging'); while (true) {}",
      },
      "console.log('loading', Dict.singleton('a', [1]))",
    )
    const printed = shown(await grade(text, { limits: { testMs: 500 } })).split('\n')
    for (const line of ['loading Dict { "a" => [1] }', 'passing 2', 'throwing', 'hanging']) {
      expect(printed.filter((each) => each === `  ${line}`)).toHaveLength(1)
    }
  })

  test('in an endless loop is cut, with a note of how much', async () => {
    const graded = await grade(
      solution({ combineGames: "while (true) console.log('x'.repeat(99))" }),
      { limits: { testMs: 500 } },
    )
    const output = graded.tests.map((each) => each.output ?? '').join('')
    expect(output.length).toBeLessThan(65_536)
    expect(shown(graded)).toMatch(/\[\d+ more characters of output were cut\]/)
  })

  test('cannot steer the terminal, and nor can an error or the code', async () => {
    const graded = await grade(
      solution({ formatPlayer: "console.log('\x1b[2J'); throw new Error('\x1b]0;x\x07`\\n# a')" }),
    )
    expect(shown(graded, true)).toContain('\\x1b[2J')
    expect(shown(graded, true).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
  })
})

test('arrows, declarations and a private helper get the same comments', async () => {
  const body = 'Dict.filter(goals, (count) => count > threshold)'
  const declared = solution({ removeInsignificantPlayers: `return ${body}` })
  const variants = [
    declared.replace(/export function (\w+)(\(.*\): \w+) \{/g, 'export const $1 = $2 => {'),
    solution(
      { removeInsignificantPlayers: 'return above(goals, threshold)' },
      `const above = (goals: GoalCounts, threshold: number) => ${body}`,
    ),
  ]
  const said = async (text: string) =>
    (await grade(text)).comments.map(({ id, message, example }) => ({ id, message, example }))
  for (const text of variants) expect(await said(text)).toEqual(await said(declared))
})

test('the text shows the tasks, praise, and the first failing task', async () => {
  const todo = 'return todo()'
  const text = solution({
    removeInsignificantPlayers: 'return Dict.filter(goals, (count) => count > threshold)',
    resetPlayerGoalCount: todo,
    formatPlayer: todo,
    formatPlayers: todo,
    combineGames: todo,
  })
  expect(shown(await grade(text))).toMatchInlineSnapshot(`
    "Top Scorers  2 of 7 tasks

      ✓ 1 updateGoalCountForPlayer
      ✓ 2 aggregateScorers
      ✗ 3 removeInsignificantPlayers
      · 4 to 7 not started

    \`Dict.update\` suits task 1: one step covers a new player and a known one.

    Task 2 builds on task 1, so the rule for a goal lives in one place.

    Task 3 drops players who are exactly at the threshold.    top-scorers.ts:18

      18 │ return Dict.filter(goals, (count) => count > threshold)

      removeInsignificantPlayers(Dict.fromList([["Betty", 0]]), 0)
      expected  Dict { "Betty" => 0 }
      received  Dict {}

      The task keeps everyone with at least that many goals. Which comparison says "at least"?

    Stuck? kata hint
    "
  `)
})

describe('in nucleotide-count', async () => {
  const exercise = await exerciseNamed('nucleotide-count')
  const right = exercise.sources[exercise.files.reference!]

  test('a thrown string is named at its line', async () => {
    const text = right.replace(/new Error\((.*)\)/, '$1')
    const [comment] = essential(await grade(text, { exercise }))
    expect(comment.message).toContain('which is not an `Error`')
    expect(comment.line).toBe(lineOf(text, 'throw '))
  })

  test('a field that holds undefined is not called missing', async () => {
    const text = right.replace("G: count('G')", "G: Dict.get(counts, 'G') as number")
    const [comment] = essential(await grade(text, { exercise }))
    expect(comment.message).toContain('returns `undefined` at `["G"]`')
  })
})
