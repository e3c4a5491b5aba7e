// Many submissions, through the real binary.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import { beforeAll, describe, expect, it } from 'vitest'
import { bin, documented, folderOf, gradesIn, kata, read } from '../classroom/fixtures/run.ts'
import { sampleClass, solution } from '../classroom/fixtures/sample-class.ts'
import { packageRoot } from '../track/package.ts'

const files = {
  'class/ada/top-scorers.ts': solution({ 3: 'return Dict.filter($g, ($n) => $n > threshold)' }),
  'class/bob/top-scorers.ts': solution(),
  'class/cy/top-scorers.ts': 'export const (',
  'class/di/essay.docx': '',
}

describe('a class', () => {
  const home = folderOf({ ...files, 'notes.yaml': documented('mentors.md', 'notes.yaml') })
  let json
  beforeAll(() => void (json = kata(home, 'grade', 'class', '--format', 'json', '--jobs', '2')))

  it('gets the Grades that its files get alone, in order', () => {
    expect(gradesIn(json.stdout).map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'error'])
    expect(json).toMatchObject({ status: 1, stderr: expect.stringContaining('essay.docx') })
    const alone = kata(home, 'grade', join('class', 'ada', 'top-scorers.ts'), '--format', 'json')
    expect(json.stdout.startsWith(alone.stdout)).toBe(true)
  })

  it('is the same when sharded and joined', () => {
    for (const part of ['1', '2']) {
      kata(
        home,
        'grade',
        'class',
        '--shard',
        `${part}/2`,
        '--format',
        'json',
        '--out',
        `parts/${part}.jsonl`,
      )
    }
    expect(kata(home, 'report', 'parts', '--format', 'json')).toMatchObject({
      status: 0,
      stdout: json.stdout,
    })
    expect(kata(home, 'report', 'parts').stdout).toMatch(
      /3 removeInsignificantPlayers +1 +2 +0\n {2}1 × Task 3 drops[^]*3 submissions: 1 passed, 1 failed, 1 could not run\n$/,
    )
    expect(kata(home, 'grade', 'class', '--shard', '7/1000')).toMatchObject({ status: 0 })
  })

  it('is graded from an archive, which leaves nothing behind', async () => {
    const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)])
    const cwd = folderOf({ 'all.zip': zipSync(Object.fromEntries(entries)) })
    const env = { ...process.env, TMPDIR: cwd, TEMP: cwd }
    await once(
      spawn(process.execPath, [bin, 'grade', 'all.zip', '--format', 'csv', '--out', 'a.csv'], {
        cwd,
        env,
        stdio: 'ignore',
      }),
      'exit',
    )
    expect(read(cwd, 'a.csv')).toMatch(
      /\nada,top-scorers,all.zip.class.ada.top-scorers.ts,fail,6,7,86,/,
    )
    expect(readdirSync(cwd)).toEqual(['a.csv', 'all.zip'])
  })

  it('gets a feedback file each, and a mentor’s edit survives the next run', () => {
    const write = () => kata(home, 'feedback', 'class', '--notes', 'notes.yaml')
    expect(write().status).toBe(0)
    expect(readdirSync(join(home, 'feedback'))).toEqual(['ada.md', 'bob.md', 'cy.md'])
    expect(read(home, 'feedback', 'ada.md')).toMatch(/6 of 7[^]*\*\*at least\*\* aloud[^]*Tuesday/)
    expect(read(home, 'feedback', 'bob.md')).not.toContain('mentor')
    appendFileSync(join(home, 'feedback', 'bob.md'), 'Well done.')
    expect(write()).toMatchObject({
      stdout: expect.stringContaining('2 feedback files'),
      stderr: expect.stringContaining('bob.md'),
    })
    expect(read(home, 'feedback', 'bob.md')).toContain('Well done.')
  })

  it.each([
    [['grade', 'class/di'], 'nothing to grade'],
    [['grade', 'class', '--shard', '0/2'], '1/4 to 4/4'],
    [['grade', 'class', '--task', '9'], 'no task 9'],
    [['grade', 'class', '--out', 'class/ada/top-scorers.ts'], 'would overwrite'],
    [['review', 'class', '--out', 'notes.yaml'], 'would overwrite'],
    [['report', 'notes.yaml'], 'notes.yaml:1 is not a line of JSON'],
  ])('refuses %j', (args, message) => {
    expect(kata(home, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  })
})

it('finds the helpers that a course platform has renamed, each student’s own', () => {
  const code = `import { one } from './util'\n${solution({ 1: 'return Dict.update($g, $p, ($n) => ($n ?? 0) + one)' })}`
  const home = folderOf({
    'Bo Li_8_assignsubmission_file_top-scorers.ts': code,
    'Bo Li_8_assignsubmission_file_util.ts': 'export const one = 2',
    'ada_17_4821_top-scorers-1.ts': code,
    'ada_17_4822_util-1.ts': 'export const one = 1',
    'cy_18_4823_top-scorers.ts': code,
  })
  const { stdout, stderr } = kata(home, 'grade', '.', '--format', 'json')
  expect(gradesIn(stdout).map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'error'])
  expect(stderr).toBe('')
})

it('lists untouched exercises last in a feedback file, and names a note on a misspelt one', () => {
  const home = folderOf({
    'class/ada/etl.ts': read(packageRoot, 'exercises/practice/etl/etl.ts'),
    'class/ada/top-scorers.ts': solution(),
    'notes.yaml': `version: 1
notes:
  - { exercise: top-scorer, note: Misspelt }
  - { exercise: pangram, note: For next week }`,
  })
  const { stderr } = kata(home, 'feedback', 'class', '--notes', 'notes.yaml')
  expect(stderr).toBe('1 note matched no submission:\n  - top-scorer: Misspelt\n')
  expect(read(home, 'feedback', 'ada.md')).toMatch(
    /^# Feedback for ada\n\n## top-scorers[^]*## Not started\n\n- etl\n/,
  )
})

it('gives no score where the track is at fault, and grades the rest', () => {
  const home = folderOf({ 'class/ada/top-scorers.ts': solution(), 'class/ada/hello-world.ts': '' })
  for (const part of ['config.json', 'exercises/concept/top-scorers']) {
    cpSync(join(packageRoot, part), join(home, 'track', part), { recursive: true })
  }
  const { status, stdout, stderr } = kata(
    home,
    'grade',
    'class',
    '--track',
    'track',
    '--format',
    'csv',
  )
  expect(status).toBe(3)
  expect(stdout).toMatch(/hello-world.ts,not graded,,,,[^]*top-scorers.ts,pass,7,7/)
  expect(stderr).toMatch(/no fault of the solution:\n.*hello-world.ts/)
})

it.skipIf(process.platform === 'win32')('keeps what was finished after Ctrl-C', async () => {
  const cwd = folderOf(sampleClass(300))
  const child = spawn(process.execPath, [bin, 'grade', '--format', 'junit'], {
    cwd,
    detached: true,
  })
  let xml = ''
  child.stdout.on('data', (chunk) => (xml += chunk))
  await once(child.stdout, 'data')
  // As a terminal does: to the command, its compilers and its sandboxes.
  process.kill(-child.pid, 'SIGINT')
  expect(await once(child, 'close')).toEqual([130, null])
  expect(xml).toMatch(/<\/testsuite>\n<\/testsuites>\n$/)
  expect(xml).not.toContain('not graded')
})
