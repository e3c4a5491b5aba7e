import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../track/package.ts'
import { exerciseNamed, grade, solution, writeFiles } from './fixtures/grading.ts'

const wrong = solution({
  removeInsignificantPlayers: 'return Dict.filter(goals, (count) => count > threshold)',
  resetPlayerGoalCount: "throw new Error('no')",
  formatPlayers: "return Dict.keys(goals).map((p) => formatPlayer(goals, p)).sort().join(', ')",
  combineGames: 'return new Map(first) as never',
})

test('the sandbox and plain Vitest give every test the same result', async () => {
  const exercises = await Promise.all(
    ['top-scorers', 'splice', 'tag-counts'].map((slug) => exerciseNamed(slug)),
  )
  const cases = [
    ...exercises.map((exercise) => ({
      exercise,
      text: exercise.sources[exercise.files.reference!],
    })),
    { exercise: exercises[0], text: wrong },
  ]
  const config = {
    resolve: { alias: { 'katafold/extras': join(packageRoot, 'extras', 'index.ts') } },
  }
  const root = writeFiles({ 'vitest.config.mjs': `export default ${JSON.stringify(config)}` })
  for (const [index, { exercise, text }] of cases.entries()) {
    writeFiles(
      { ...exercise.sources, [exercise.files.solution[0]]: text },
      join(root, `case${index}`),
    )
  }
  const vitest = join(packageRoot, 'node_modules', 'vitest', 'vitest.mjs')
  spawnSync(
    process.execPath,
    [vitest, 'run', '--no-isolate', '--maxWorkers=1', '--reporter=json', '--outputFile=out.json'],
    { cwd: root },
  )
  const files = JSON.parse(readFileSync(join(root, 'out.json'), 'utf8')).testResults

  for (const [index, { exercise, text }] of cases.entries()) {
    const theirs = files
      .filter(({ name }) => name.includes(`case${index}`))
      .flatMap(({ assertionResults }) => assertionResults)
      .map(
        ({ ancestorTitles, title, status }) =>
          `${status.slice(0, 4)} ${[...ancestorTitles, title].join(' > ')}`,
      )
    const ours = (await grade(text, { exercise })).tests
      .filter(({ name }) => !name.endsWith('on generated inputs'))
      .map(({ name, status }) => `${status} ${name}`)
    expect(ours.toSorted()).toEqual(theirs.toSorted())
    expect(ours.some((line) => line.startsWith('fail'))).toBe(text === wrong)
  }
})
