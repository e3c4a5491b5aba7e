import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { folderOf, gradesIn, kata, read } from '../classroom/fixtures/run.ts'
import { solution, writeTree } from '../classroom/fixtures/sample-class.ts'
import { packageRoot } from '../track/package.ts'

const jestTrack = join(packageRoot, 'classroom', 'fixtures', 'jest-track')
const exerciseFolder = (slug) => join(jestTrack, 'exercises', 'practice', slug)
const proof = (slug) => read(exerciseFolder(slug), '.meta', 'proof.ci.ts')

function foreign(slug, code) {
  const input = folderOf()
  cpSync(exerciseFolder(slug), input, { recursive: true })
  writeTree(input, { [`${slug}.ts`]: code })
  return input
}

function run(slug, input, flags = '') {
  const output = folderOf()
  const env = { ...process.env, KATA_FLAGS: flags }
  const { status } = spawnSync(join(packageRoot, 'bin', 'run.sh'), [slug, input, output], { env })
  const json = (name) => JSON.parse(read(output, `${name}.json`))
  return { status, output, results: json('results'), analysis: json('analysis') }
}

describe.skipIf(process.platform === 'win32')('bin/run.sh', () => {
  it('runs the track’s tests for its own slug, and writes every tool’s files', () => {
    const input = folderOf({
      'top-scorers.ts': solution({
        3: 'console.log("hi")\n  return Dict.filter($g, ($n) => $n > threshold)',
      }),
      'top-scorers.test.ts': '',
    })
    const { status, output, results, analysis } = run('top-scorers', input)
    expect([status, results.version, results.status]).toEqual([0, 3, 'fail'])
    expect(results.tests.find((test) => test.status === 'fail')).toMatchObject({
      task_id: 3,
      output: 'hi\n',
      test_code: expect.stringMatching(/^expect\(removeInsignificantPlayers/),
      message: expect.stringContaining('exactly at the threshold'),
    })
    expect(analysis.comments[0].comment).toBe('katafold.top-scorers.drops-players-at-threshold')
    expect(read(output, 'representation.txt')).not.toContain('goals')
    expect(Object.values(JSON.parse(read(output, 'mapping.json')))).toContain('goals')
    expect(readdirSync(input)).toHaveLength(2)
  })

  it.each([
    [{ 'top-scorers.ts': 'export const (' }, 'top-scorers', 'top-scorers.ts:1'],
    [{}, 'top-scorers', 'There is no top-scorers.ts'],
    [{}, 'unknown', '.meta/config.json'],
  ])('reports an error, and no path, for %j as %s', (files, slug, message) => {
    const input = folderOf(files)
    const { status, results } = run(slug, input)
    expect([status, results.status]).toEqual([0, 'error'])
    expect(results.message).toContain(message)
    expect(results.message).not.toContain(input)
  })

  it('runs Jest’s imports, xit, hooks, matchers and classes, and leaves it.skip off', () => {
    const { results } = run('tally', foreign('tally', proof('tally')))
    expect(
      results.tests.map(({ name, status, message }) => message ?? `${status} ${name}`),
    ).toEqual([
      'pass Tally > starts empty',
      'pass Tally > counts a name once',
      'pass Tally > with names > totals them',
      'pass Tally > with names > visits them',
      'pass Tally > with names > fills up',
      'pass Tally > may change an argument',
      'pass Tally > calls back',
    ])
    const wrong = run(
      'tally',
      foreign('tally', proof('tally').replace('#counts.size', '#counts.size + 1')),
    )
    expect(wrong.results.tests[0].message).toContain('The size is 1')
  })

  it('runs globals, tables and default exports, even under a slug of ours if asked', () => {
    const input = foreign('rounding', proof('rounding').replace('Math.round', 'Math.floor'))
    const { results } = run('word-count', input, '--own-tests')
    expect(results.tests.map(({ status, test_code }) => `${status} ${test_code}`)).toEqual([
      'pass expect(round(1.2)).toBeCloseTo(1)',
      ...Array(2).fill('fail expect(round(value)).toEqual(rounded)'),
      ...Array(2).fill('pass expect(round(whole)).toBe(whole)'),
    ])
  })
})

describe('kata grade on a Jest track', () => {
  const grade = (home, ...args) =>
    gradesIn(kata(home, 'grade', '--track', jestTrack, '--format', 'json', ...args).stdout)

  it('passes the proofs, and explains the rest', () => {
    const home = folderOf({
      'ada/tally.ts': proof('tally'),
      'ada/rounding.ts': proof('rounding'),
      'bob/rounding.ts': read(exerciseFolder('rounding'), 'rounding.ts'),
    })
    const grades = grade(home)
    expect(grades.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail'])
    expect(grades[2].comments[0]).toMatchObject({ id: 'general.throws', line: 2 })
  })

  it('takes another time limit', () => {
    const home = folderOf({ 'rounding.ts': 'export default (): number => { for (;;); }' })
    const [{ comments }] = grade(home, 'rounding.ts', '--test-timeout', '0.2')
    expect(comments[0].message).toContain('0.2 s')
  })
})
