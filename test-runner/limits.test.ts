import { once } from 'node:events'
import { spawn } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { packageRoot } from '../track/package.ts'
import {
  essential,
  grade,
  grader,
  ids,
  lineOf,
  processes,
  solution,
  statuses,
  topScorers,
  writeFiles,
} from './fixtures/grading.ts'
import { readSubmission } from './submission.ts'

const limits = { testMs: 500 }
const inTask2 = (body: string) => solution({ aggregateScorers: body })

describe('a task that reaches a limit is named, and the others are graded', () => {
  test.each([
    ['an endless loop', 'while (true) {}'],
    [
      'an endless loop around a finite one',
      'outer: for (;;) for (const _ of [1, 2, 3]) continue outer',
    ],
  ])('%s', async (_, loop) => {
    const text = inTask2(`for (const _ of [1, 2]) players.at(0)\n  ${loop}`)
    const graded = await grade(text, { limits })
    expect(statuses(graded)).toBe('pass timeout pass pass pass pass pass')
    expect(essential(graded)).toMatchObject([
      { id: 'general.time-limit', task: 2, line: lineOf(text, loop) },
    ])
    expect(
      new Set(graded.tests.filter(({ task }) => task === 2).map(({ status }) => status)),
    ).toEqual(new Set(['timeout', 'skipped']))
  })

  test.each([
    [
      'a catastrophic regular expression',
      "/^(a+)+$/.test('a'.repeat(60) + '!'); return Dict.empty()",
    ],
    [
      'an endless chain of promises',
      'const again = (): unknown => Promise.resolve().then(() => void again()); again(); return Dict.frequencies(players)',
    ],
    ['a getter that never returns', 'return { get a() { for (;;); } } as never'],
  ])('%s', async (_, body) => {
    const graded = await grade(inTask2(body), { limits })
    expect(statuses(graded)).toBe('pass timeout pass pass pass pass pass')
  })

  test('endless recursion', async () => {
    const text = inTask2('return aggregateScorers(players)')
    const graded = await grade(text)
    expect(graded.score.earned).toBe(6)
    expect(essential(graded)).toMatchObject([
      { id: 'general.endless-recursion', kind: 'limit', task: 2 },
    ])
  })

  test.each([
    [
      'an array that grows forever',
      'const all = []; for (;;) all.push(new Array(100_000).fill(0.5))',
    ],
    ['typed arrays', 'const all = []; for (;;) all.push(new Uint8Array(50_000_000).fill(1))'],
    [
      'one typed array that is never touched',
      'kept.push(new Uint8Array(2_000_000_000)); return Dict.frequencies(players)',
    ],
  ])('memory, in %s', async (_, body) => {
    const text = solution({ aggregateScorers: body }, 'const kept: unknown[] = []')
    const graded = await grade(text, { limits: { testMs: 20_000, submissionMs: 60_000 } })
    expect(statuses(graded)).toBe('pass fail pass pass pass pass pass')
    expect(essential(graded)).toMatchObject([
      { id: 'general.memory-limit', task: 2, message: expect.stringContaining('512 MB') },
    ])
  })

  test("the whole submission's time", async () => {
    const graded = await grade(inTask2('for (;;);'), {
      limits: { testMs: 20_000, submissionMs: 3000 },
    })
    expect(statuses(graded)).toBe('pass timeout timeout timeout timeout timeout timeout')
    expect(essential(graded)).toMatchObject([{ id: 'general.out-of-time', task: 2 }])
  })
})

describe('a submission is refused', () => {
  const many = Array.from({ length: 50 }, (_, n) => `helper${n}`)
  const slowType = `type D = 0|1|2|3|4|5|6|7|8|9
    type Slow<T, N extends unknown[] = []> = N['length'] extends 9 ? T : { [K in D]: Slow<[T, K], [...N, 1]> }[D]
    ${Array.from({ length: 200 }, (_, n) => `let slow${n}: Slow<${n}> = 1`).join('\n')}`
  test.each([
    ['general.too-large', `//${'x'.repeat(1 << 20)}`, {}],
    [
      'general.too-many-files',
      many.map((name) => `import './${name}'`).join('\n'),
      Object.fromEntries(many.map((name) => [`${name}.ts`, ''])),
    ],
    ['general.too-deep', `const a = ${'['.repeat(100_000)}${']'.repeat(100_000)}`, {}],
    ['general.compiler-time', slowType, {}],
    ['general.time-limit', 'for (;;);', {}],
  ])('%s', async (id, extra, files) => {
    const graded = await grade(solution({}, extra), {
      files,
      limits: { testMs: 500, submissionMs: 2500 },
    })
    expect(graded).toMatchObject({ verdict: 'error', comments: [{ id, kind: 'limit' }] })
    expect((await grade(solution())).verdict).toBe('pass')
  })

  test.each([
    `1${' + 1'.repeat(100_000)}`,
    `${'!'.repeat(200_000)}1`,
    `${'() => '.repeat(50_000)}1`,
  ])('or graded, when it nests with no brackets (%#)', async (deep) => {
    const graded = await grade(solution({}, `export const deep = ${deep}`), {
      limits: { submissionMs: 4000 },
    })
    expect(graded.verdict === 'pass' || essential(graded).length > 0).toBe(true)
  })

  test('when it is a link to a file elsewhere', async () => {
    const path = join(writeFiles({}), 'top-scorers.ts')
    symlinkSync(join(topScorers.folder, '.meta', 'exemplar.ts'), path)
    expect(ids(await grader.grade(topScorers, readSubmission(path, topScorers)))).toEqual([
      'general.linked-file',
    ])
  })
})

describe('a process that is killed is not charged to the student', () => {
  const slow = solution({}, 'for (const end = Date.now() + 400; Date.now() < end; );')

  test.each(['sandbox', 'compiler'] as const)('the %s, at any moment', async (which) => {
    const expected = await grade(slow)
    for (const delay of [0, 10, 200]) {
      const grading = grade(slow)
      await sleep(delay)
      process.kill(processes[which]().pid!, 'SIGKILL')
      expect(await grading).toEqual(expected)
    }
  })

  test.skipIf(process.platform === 'win32')('nor is one suspended as the code loads', async () => {
    await grade(solution())
    const { pid } = processes.sandbox()
    const graded = grade(slow, { limits: { testMs: 10_000, submissionMs: 60_000 } })
    await sleep(200)
    process.kill(pid, 'SIGSTOP')
    await sleep(10_500)
    process.kill(pid, 'SIGCONT')
    expect((await graded).verdict).toBe('pass')
  })

  test('a cancelled run rejects, and the next is graded', async () => {
    const grading = grade(inTask2('for (;;);'), { signal: AbortSignal.timeout(100) })
    await expect(grading).rejects.toMatchObject({ name: 'TimeoutError' })
    expect((await grade(solution())).verdict).toBe('pass')
  })
})

test.runIf(process.platform === 'linux').each(['SIGTERM', 'SIGKILL'] as const)(
  'no process outlives the command after %s',
  async (signal) => {
    const read = (path: string) => {
      try {
        return readFileSync(path, 'utf8')
      } catch {
        return ''
      }
    }
    const folder = writeFiles({ 'top-scorers.ts': inTask2('for (;;);') })
    const command = spawn(process.execPath, [join(packageRoot, 'bin', 'kata.js'), 'grade', folder])
    const children = () =>
      read(`/proc/${command.pid}/task/${command.pid}/children`).trim().split(' ')
    await expect.poll(() => children().length, { timeout: 20_000 }).toBe(2)
    const pids = children()
    await sleep(700)
    command.kill(signal)
    await once(command, 'exit')
    const running = () => pids.filter((pid) => /State:\s+[^Z\s]/.test(read(`/proc/${pid}/status`)))
    await expect.poll(running, { timeout: 20_000 }).toEqual([])
  },
)
