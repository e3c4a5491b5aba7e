// The student's commands, through the real binary.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import {
  bin,
  greeting,
  kata,
  nearMiss,
  read,
  reference,
  sample,
} from '../student/fixtures/sample.ts'

const listed = (cwd: string) => JSON.parse(kata(cwd, ['list', '--json']).stdout)
const topScorers = (cwd: string) => listed(cwd).exercises[1]

describe('outside a workspace', () => {
  it('says how to begin, and begins', async () => {
    const { home, track } = await sample()
    expect(kata(home, [])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('kata init'),
    })
    expect(kata(home, ['hint'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('kata init'),
    })
    expect(kata(home, ['init', 'a b', '--track', track]).stdout).toContain('cd "a b"')
    expect(listed(join(home, 'a b')).next).toBe('hello-world')
    const onFile = kata(home, ['init', 'track/config.json', '--track', track])
    expect(onFile).toMatchObject({ status: 2, stderr: expect.stringContaining('Move it away') })
  })

  it('explains concepts and functions', async () => {
    const { home } = await sample()
    expect(kata(home, ['learn', 'dicts']).stdout).toContain('kata watch top-scorers')
    expect(kata(home, ['learn', 'dict.update']).stdout).toMatch(
      /update<.*\(\n +dict: Dict<Key, Value>,\n[^]*\/\/-->/,
    )
    expect(kata(home, ['learn', 'Dict']).stdout).toContain('Dict.unionWith')
    expect(kata(home, ['learn', 'Dict.updat']).stderr).toContain('did you mean Dict.update?')
  })

  it('tries an expression, or lines from a pipe', async () => {
    const { home } = await sample()
    expect(kata(home, ['try', '1 + 1'])).toMatchObject({ status: 0, stdout: '2 : number\n' })
    expect(kata(home, ['try'], 'const a = [\n1]\nnope\na.length\n')).toMatchObject({
      status: 2,
      stdout: 'a = [1] : number[]\n1 : number\n',
      stderr: expect.stringContaining(`Cannot find name 'nope'`),
    })
  })
})

describe('kata list', () => {
  it('notices edits, from a subfolder of a symlinked workspace', async () => {
    const { home, root, solution } = await sample()
    fs.symlinkSync(root, join(home, 'link'), 'junction')
    const inside = join(home, 'link', 'hello-world')
    fs.writeFileSync(solution, nearMiss)
    expect(listed(inside)).toMatchObject({
      version: 1,
      next: 'top-scorers',
      exercises: [{ status: 'todo' }, { status: 'started', score: { earned: 6, possible: 7 } }],
    })
    fs.writeFileSync(
      solution,
      Buffer.from(`\uFEFF${reference.replaceAll('\n', '\r\n')}`, 'utf16le'),
    )
    expect(kata(inside, ['list']).stdout).toMatch(
      /✓ top-scorers +done[^]*1 of 2[^]*watch hello-world/,
    )
  })

  it('rebuilds damaged progress, finds a renamed solution, and leaves newer progress alone', async () => {
    const { root, solution } = await sample()
    const progress = join(root, '.katafold/progress.json')
    fs.rmSync(solution)
    expect(topScorers(root).status).toBe('missing')
    fs.writeFileSync(join(root, 'top-scorers/Top-Scorers (1).ts'), reference)
    for (const damaged of ['{"version":1,"resu', '{"version":1,"results":{"top-scorers":null}}']) {
      fs.writeFileSync(progress, damaged)
      expect(topScorers(root).status).toBe('done')
    }
    fs.writeFileSync(progress, '{"version":2}')
    expect(kata(root, ['list'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('newer'),
    })
    expect(read(progress)).toBe('{"version":2}')
  })
})

it('kata grade works from any subfolder, and no workspace chooses its tests', async () => {
  const { root, solution, inTrack } = await sample()
  const graded = (folder: string) => {
    fs.mkdirSync(join(root, folder), { recursive: true })
    const { stdout, stderr } = kata(join(root, folder), ['grade', '--format', 'json'])
    expect(stderr).toContain('add --track')
    return stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .map((grade) => `${grade.exercise} ${grade.verdict}`)
  }
  fs.writeFileSync(solution, reference)
  fs.writeFileSync(inTrack('top-scorers.test.ts'), 'throw new Error()')
  expect(graded('top-scorers/notes')).toEqual(['top-scorers pass'])
  expect(graded('notes')).toEqual(['hello-world fail', 'top-scorers pass'])
})

it('stops quietly when nobody reads its output', async () => {
  const child = spawn(process.execPath, [bin, 'list'], { cwd: (await sample()).root })
  child.stdout.destroy()
  expect(await once(child, 'exit')).toEqual([0, null])
})

it('kata hint climbs one step at a time, for the task that fails', async () => {
  const { root, solution } = await sample()
  const hint = (...args: string[]) => kata(root, ['hint', ...args]).stdout
  fs.writeFileSync(solution, nearMiss)
  expect(hint()).toMatch(/task 3[^]*Hint 1 of 3(?![^]*Hint 2)/)
  expect(hint()).toMatch(/Hint 2 of 3(?![^]*Hint 3)/)
  expect(hint()).toMatch(/Hint 3 of 3[^]*last hint/)
  expect(hint('combineGames')).toMatch(/task 7[^]*Hint 1 of 3/)
  fs.writeFileSync(solution, 'const = (')
  expect(hint()).toContain('an error to fix')
})

it('kata solution holds back until a pass or a yes', async () => {
  const { root, solution } = await sample()
  const here = join(root, 'top-scorers')
  fs.writeFileSync(solution, nearMiss)
  expect(kata(here, ['solution'])).toMatchObject({ status: 2, stdout: '' })
  const shown = kata(here, ['solution', '--yes']).stdout
  expect(shown).toMatch(/count > threshold[^]*count >= threshold[^]*Notes on the reference/)
  fs.writeFileSync(solution, reference)
  expect(kata(here, ['solution']).stdout).toContain('The reference')
})

it('kata reset needs a yes, and names the backup', async () => {
  const { root, solution } = await sample()
  fs.writeFileSync(solution, 'mine')
  expect(kata(root, ['reset', 'top-scorers']).status).toBe(2)
  expect(read(solution)).toBe('mine')
  const { stdout } = kata(root, ['reset', 'top-scorers/', '--yes'])
  expect(read(root, stdout.trim().split('\n').at(-1)!.trim())).toBe('mine')
  expect(read(solution)).toContain('todo()')
})

it('kata update regrades against new tests, and follows a track that has moved', async () => {
  const { home, root, track, solution, inTrack } = await sample()
  fs.writeFileSync(solution, reference)
  fs.writeFileSync(join(root, 'hello-world/hello-world.ts'), greeting)
  expect(listed(root).next).toBe(null)
  const harder = `describe('formatPlayer', () => it('is new', () => expect(formatPlayer(board({}), 'A')).toBe('-')))`
  fs.appendFileSync(inTrack('top-scorers.test.ts'), harder)
  fs.renameSync(track, join(home, 'moved'))
  expect(kata(root, ['list']).stderr).toContain('kata update --track')

  const { stdout } = kata(root, ['update', '--track', join(home, 'moved')])
  expect(stdout).toMatch(/Refreshed:\n +top-scorers.top-scorers.test.ts\n.*backed up in/)
  expect(stdout).toMatch(/top-scorers no longer passes[^]*1 of 2/)
  expect([read(solution), topScorers(root).status]).toEqual([reference, 'started'])
})
