import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import { afterAll, describe, expect, it } from 'vitest'
import { loadTrack } from '../track/track.ts'
import { unpack } from './archive.ts'
import { Scratch } from './class-files.ts'
import { discover } from './discover.ts'
import { folderOf } from './fixtures/run.ts'
import { solution } from './fixtures/sample-class.ts'
import { inShard } from './shard.ts'
import { studentsOf } from './students.ts'

const track = await loadTrack()
const scratch = new Scratch()
afterAll(() => scratch.remove())
const code = solution()
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === 'string' ? strToU8(content) : content,
      ]),
    ),
  )

async function found(root: string, path = '.', slug?: string) {
  const chosen = track.exercises.find((entry) => entry.slug === slug)
  const { jobs, unplaced } = await discover([join(root, path)], track, scratch, chosen)
  const short = (long) => relative(root, long).replaceAll('\\', '/')
  return {
    jobs: jobs.map(({ submission }) => short(submission)),
    students: [...studentsOf(jobs).values()],
    unplaced: unplaced.map((each) => short(each.path)),
  }
}

describe('a tree', () => {
  it('places solutions, passes over their surroundings, and names the rest', async () => {
    const root = folderOf({
      'ada/top-scorers.ts': `import './lib/helper.ts'\n${code}`,
      'ada/lib/helper.ts': '',
      'ada/top-scorers (1).ts': code,
      'ada/top-scorers.test.ts': '',
      'ada/README.md': '',
      'ada/node_modules/x/top-scorers.ts': code,
      'ada/.git/top-scorers.ts': code,
      'bob/top-scorers/answer.ts': code,
      'cy/Top-Scorers.ts': code,
      'di/homework.ts': code,
      'ed/top-scorers.docx': '',
      'gil/README.md': '',
      'feedback/ada.md': '',
    })
    symlinkSync(join(root, 'ada'), join(root, 'fay'), 'junction')
    expect(await found(root)).toMatchObject({
      jobs: ['ada/top-scorers.ts', 'bob/top-scorers/answer.ts', 'cy/Top-Scorers.ts'],
      unplaced: ['ada/top-scorers (1).ts', 'di/homework.ts', 'ed/top-scorers.docx', 'fay', 'gil'],
    })
  })

  it('grades a flat download even when the stub lies in it', async () => {
    const root = folderOf({ 'top-scorers.ts': code, 'ada_17_4821_top-scorers-1.ts': code })
    expect((await found(root)).jobs).toHaveLength(2)
  })

  it('with an exercise chosen, takes any file that attempts it and no other', async () => {
    const root = folderOf({
      'ada.ts': code,
      'bob.ts': code,
      'scratch.ts': 'export {}',
      'cy/hello-world.ts': '',
    })
    expect(await found(root, '.', 'top-scorers')).toEqual({
      jobs: ['ada.ts', 'bob.ts'],
      students: ['ada', 'bob'],
      unplaced: ['scratch.ts'],
    })
  })
})

describe('an archive', () => {
  it('is read like a folder, with students’ own archives in it', async () => {
    const root = folderOf({
      'class.zip': zip({
        'Zoë/top-scorers.ts': code,
        'bob.zip': zip({ 'top-scorers.ts': code }),
        'cy.zip': 'not an archive',
        'di\\top-scorers.ts': code,
        'ed/essay.pdf': 'x',
        '__MACOSX/Zoë/._top-scorers.ts': '',
      }),
    })
    expect(await found(root, 'class.zip')).toMatchObject({
      students: ['Zoë', 'bob', 'di'],
      unplaced: ['class.zip/cy.zip', 'class.zip/ed/essay.pdf'],
    })
  })

  it('has its names read as Windows wrote them', async () => {
    const bytes = Buffer.from(
      zip({ 'M?ller/top-scorers.ts': code, 'Müllers/top-scorers.ts': code }),
    )
    const archive = Buffer.from(bytes.toString('latin1').replaceAll('M?l', 'M\x81l'), 'latin1')
    const { students } = await found(folderOf({ 'a.zip': archive }), 'a.zip')
    expect(students).toEqual(['Müller', 'Müllers'])
  })

  it('writes nothing outside its folder', () => {
    const root = folderOf()
    const names = ['../out.ts', 'a/../../out.ts', '..\\out.ts', join(root, 'out.ts'), 'C:/out.ts']
    const archive = folderOf({ 'a.zip': zip(Object.fromEntries(names.map((name) => [name, 'x']))) })
    const { refused } = unpack(join(archive, 'a.zip'), join(root, 'inside'), 1e6)
    expect(refused.map(({ path }) => path)).toEqual(names)
    expect(readdirSync(root)).toEqual([])
  })

  it('is refused past its cap, while one huge solution costs only itself', () => {
    const blank = new Uint8Array(900_000)
    const root = folderOf({
      'many.zip': zip({ 'a.ts': blank, 'b.ts': blank, 'c.ts': blank }),
      'one.zip': zip({ 'a.ts': new Uint8Array(5e6), 'b.ts': 'x' }),
    })
    expect(() => unpack(join(root, 'many.zip'), join(root, 'many'), 2 ** 21)).toThrow('2 MiB')
    expect(existsSync(join(root, 'many'))).toBe(false)
    unpack(join(root, 'one.zip'), join(root, 'one'), 2 ** 21)
    expect(statSync(join(root, 'one', 'a.ts')).size).toBe(2 ** 20 + 1)
  })

  it('that is damaged gets a clear error', async () => {
    await expect(found(folderOf({ 'a.zip': 'PK' }), 'a.zip')).rejects.toThrow(/damaged.*Unpack it/)
  })
})

const work = (submission) => ({ submission, exercise: 'top-scorers' })

it.each([
  [
    ['c/ada/katas/top-scorers/top-scorers.ts', 'c/bob/katas/top-scorers/top-scorers.ts'],
    ['ada', 'bob'],
  ],
  [
    ['c/a/ada/top-scorers.ts', 'c/b/ada/top-scorers.ts', 'c/b/bob/top-scorers.ts'],
    ['a/ada', 'b/ada', 'b/bob'],
  ],
  [
    [
      'lee_17_4821_top-scorers.ts',
      'lee_18_LATE_top-scorers.ts',
      'kim_LATE_9_5000_top-scorers-2.ts',
    ],
    ['lee_17', 'lee_18_LATE', 'kim_9'],
  ],
  [
    ['Ada L_7_assignsubmission_file_/top-scorers.ts', 'Bo_8_assignsubmission_file_/top-scorers.ts'],
    ['Ada L_7', 'Bo_8'],
  ],
  [
    ['c/top-scorers.ts', 'c/ada/top-scorers.ts'],
    ['top-scorers.ts', 'ada'],
  ],
  [
    ['müller_20_4824_top-scorers.ts', "o'brien_19_4823_work.zip/katas/top-scorers.ts"],
    ['müller_20', "o'brien_19"],
  ],
  [
    ['c/cs_2026_001/top-scorers.ts', 'c/cs_2026_002/top-scorers.ts'],
    ['cs_2026_001', 'cs_2026_002'],
  ],
  [['c\\ada\\top-scorers.ts'], ['ada']],
])('names the students of %j', (paths, names) => {
  expect([...studentsOf(paths.map(work)).values()]).toEqual(names)
})

it('knows a student by their folder, however they have arranged it', () => {
  const works = [
    work('c/ada/week1/top-scorers.ts'),
    { submission: 'c/ada/week2/etl.ts', exercise: 'etl' },
    work('c/bob/src/top-scorers.ts'),
  ]
  expect([...studentsOf(works).values()]).toEqual(['ada', 'ada', 'bob'])
})

it('moves nobody to another shard when a second section hands in', () => {
  const early = Array.from({ length: 20 }, (_, at) => work(`class/a/s${at}/top-scorers.ts`))
  const first = (works) => inShard(works, ['class'], { index: 1, count: 2 })
  const later = first([...early, work('class/b/zed/top-scorers.ts')])
  expect(later.filter((each) => early.includes(each))).toEqual(first(early))
})

it('shards by the path below the class, whoever else has submitted', () => {
  const split = (root, size) => {
    const works = Array.from({ length: size }, (_, at) => ({
      at,
      ...work(`${root}/s${at}/top-scorers.ts`),
    }))
    return [1, 2, 3].map((index) => inShard(works, [root], { index, count: 3 }).map(({ at }) => at))
  }
  const shards = split('class', 90)
  expect(shards.flat().toSorted((a, b) => a - b)).toEqual([...Array(90).keys()])
  expect(Math.min(...shards.map(({ length }) => length))).toBeGreaterThan(15)
  expect(split('/builds/7/class', 99).map((shard) => shard.filter((at) => at < 90))).toEqual(shards)
})
