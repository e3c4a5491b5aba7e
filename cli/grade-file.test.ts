import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { kata, solution, topScorers, track, writeFiles } from '../test-runner/fixtures/grading.ts'
import { grade } from '../test-runner/index.ts'

const wrong = solution({ combineGames: 'return first' })
const folder = writeFiles({
  'right/top-scorers.ts': solution(),
  'wrong/top-scorers.ts': wrong,
  'mine.ts': wrong,
})
const graded = (...args: string[]) => kata(['grade', ...args, '--format', 'json'], folder)

test('exits 0 on a pass and 1 on a fail, with a Grade a line in order of path', () => {
  expect(graded('right').status).toBe(0)
  const { status, stdout } = graded('wrong', join('right', 'top-scorers.ts'))
  expect(status).toBe(1)
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { version: 1, submission: join('right', 'top-scorers.ts'), verdict: 'pass', seed: 1 },
    {
      submission: join('wrong', 'top-scorers.ts'),
      verdict: 'fail',
      score: { earned: 6, possible: 7 },
    },
  ])
})

test('a function names its exercise and its task', () => {
  const { tasks, comments } = JSON.parse(graded('mine.ts', '--exercise', 'combineGames').stdout)
  expect(tasks).toEqual([{ id: 7, title: 'combineGames', status: 'fail' }])
  expect(comments[0].file).toBe('mine.ts')
})

test('the command and the library give the same Grade, whatever the locale and the folder', async () => {
  const path = join(
    writeFiles({
      'My Katas/é #1/Top-Scorers (1).ts': `${wrong}\nconsole.log(new Date(0).toLocaleString())`,
    }),
    'My Katas',
  )
  symlinkSync(path, `${path} link`, 'junction')
  const file = join(`${path} link`, 'é #1', 'Top-Scorers (1).ts')
  const { stdout } = kata(['grade', file, '--format', 'json', '--seed', '5'], folder, {
    TZ: 'Asia/Tokyo',
    LC_ALL: 'de_DE.UTF-8',
  })
  expect(stdout).toBe(`${JSON.stringify(await grade(file, { seed: 5 }))}\n`)
})

test.each([
  [['grade', 'mine.ts', '--exercise', 'top-scorer'], 'did you mean top-scorers?'],
  [['grade', 'mine.ts', '--exercise', 'shoping'], 'did you mean shopping-cart?'],
  [['grade', 'mine.ts'], 'add --exercise'],
  [['grade', 'rihgt'], 'did you mean right?'],
  [['grade', 'right', '--formt', 'json'], 'did you mean --format?'],
  [['grade', 'right', '--format', 'jsno'], 'did you mean json?'],
  [['grade', 'right', '--task', '8'], 'its last is task 7'],
  [['grade', 'right', '--seed', 'x'], 'a whole number'],
  [['grade', 'right', '--track', 'nowhere'], 'no track at nowhere'],
  [['grdae'], 'did you mean grade?'],
])('%j is wrong usage, in one sentence', (args, words) => {
  const { status, stdout, stderr } = kata(args, folder)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toContain(words)
  expect(stderr.trim().split('\n')).toHaveLength(1)
})

describe('a fault in the track is exit 3, with its place and no score', () => {
  const append = (text: string) => (file: string) =>
    writeFileSync(file, `${text}\n${readFileSync(file, 'utf8')}`)
  test.each([
    ['.meta/hidden.test.ts', rmSync, 'hidden.test.ts: This file is missing'],
    [
      '.meta/config.json',
      (file: string) => writeFileSync(file, '{\n"blurb": "a",\n}'),
      'config.json:3',
    ],
    ['.meta/mentor.yaml', append('\nprays: 1'), 'mentor.yaml:2'],
    [
      '.meta/mentor.yaml',
      (file: string) =>
        writeFileSync(file, 'mistakes:\n  first-game-wins:\n    message: "{{gap}}"'),
      'mentor.yaml:2',
    ],
    ['.meta/probes.ts', append('\n\nconst = 1'), 'probes.ts:3'],
    [
      '.meta/exemplar.ts',
      append("type A = 1\nthrow new Error('broken')"),
      'exemplar.ts:2: Error: broken',
    ],
    ['top-scorers.test.ts', append("import 'lodash'"), 'top-scorers.test.ts:1'],
  ])('%s (%#)', (path, spoil, words) => {
    const root = writeFiles({
      'top-scorers.ts': solution({ combineGames: 'return Dict.union(first, second)' }),
    })
    const copy = join(root, 'exercises', 'concept', 'top-scorers')
    cpSync(topScorers.folder, copy, { recursive: true })
    cpSync(join(track.root, 'config.json'), join(root, 'config.json'))
    spoil(join(copy, path))
    const { status, stdout, stderr } = graded(join(root, 'top-scorers.ts'), '--track', root)
    expect({ status, stdout }).toEqual({ status: 3, stdout: '' })
    expect(stderr).toContain(words)
  })
})

test('an old Node gets one sentence', () => {
  const old = join(
    writeFiles({
      'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '18.20.0' })",
    }),
    'old.cjs',
  )
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--require', old, join(track.root, 'bin', 'kata.js')],
    { encoding: 'utf8' },
  )
  expect(status).toBe(3)
  expect(stderr).toMatch(/^Katafold needs Node 20\.19.*18\.20\.0.*\n$/)
})
