import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { scaffold } from '../../track/scaffold/scaffold.ts'
import { kata, writeFiles } from '../fixtures/grading.ts'

test('what kata new writes passes kata check', () => {
  const root = join(writeFiles({}), 'track')
  expect(kata(['new', 'seat-map', '--concept', 'seating', '--track', root]).status).toBe(0)
  expect(kata(['new', 'stock-take', '--track', root]).status).toBe(0)
  expect(kata(['new', 'stock-take', '--track', root]).status).toBe(2)
  expect(kata(['new', '../out', '--track', root]).status).toBe(2)
  expect(kata(['check', '--track', root])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No faults'),
  })

  writeFileSync(
    join(root, 'concepts', 'seating', 'introduction.md'),
    '# Introduction\n\n## Rows\n\nNew.\n',
  )
  expect(kata(['check', 'seat-map', '--track', root])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('out of date'),
  })
  expect(kata(['check', 'seat-map', '--fix', '--track', root]).status).toBe(0)
  expect(readFileSync(join(root, 'exercises/concept/seat-map/.docs/introduction.md'), 'utf8')).toBe(
    '# Introduction\n\n## Seating\n\n### Rows\n\nNew.\n',
  )
})

/** Each spoils one file of its own exercise: a path, text to replace or to delete the file, and the fault. */
const spoilt: [
  path: string,
  from: string | RegExp | null,
  to: string,
  file: string,
  fault: string,
][] = [
  [
    '.meta/config.json',
    '"Add up a shop\'s stock."',
    '""',
    '.meta/config.json:2',
    'must not be blank',
  ],
  ['.meta/design.md', null, '', '.meta/design.md', 'missing'],
  [
    '.docs/instructions.md',
    '# Instructions',
    '# Instructions\n\n### Deep',
    '.docs/instructions.md:3',
    'skips a level',
  ],
  [
    '.docs/instructions.md',
    'A shop',
    '[A](./a.md) shop',
    '.docs/instructions.md:3',
    'must be absolute',
  ],
  ['.docs/instructions.md', '//--> 3', '//--> 4', '.docs/instructions.md:9', 'the result is 3'],
  ['.docs/hints.md', /- Start.*/, '', '.docs/hints.md', 'needs 3 hints'],
  ['SLUG.ts', 'todo()', "'a'", 'SLUG.ts:5', 'general.type'],
  [
    'SLUG.ts',
    'todo()',
    'Dict.foldl(stock, 0, (a, b) => a + b)',
    'SLUG.ts',
    'The stub passes task 1',
  ],
  ['.meta/example.ts', 'stock, 0', 'stock, 1', '.meta/example.ts:4', 'general.failing-test'],
  [
    '.meta/example.ts',
    '  return',
    '  const spare = 1\n  return',
    '.meta/example.ts:4',
    'general.unused-code',
  ],
  ['.meta/alternatives/loop.ts', '+=', '=', '.meta/alternatives/loop.ts:6', 'keeps-last-count'],
  ['.meta/alternatives/loop.ts', null, '', '.meta/alternatives', 'at least 2'],
  [
    '.meta/probes.ts',
    'Dict.size(stock)',
    'Dict.foldl(stock, 0, (a, b) => a + b)',
    '.meta/probes.ts',
    'behaves as the reference',
  ],
  [
    '.meta/probes.ts',
    'Dict.size(stock)',
    'Dict.foldl(stock, 0, (a, b) => a + b) % 4',
    '.meta/probes.ts',
    'passes the tests',
  ],
  [
    '.meta/probes.ts',
    'Dict.size(stock)',
    'Dict.foldl(stock, 0, (_, b) => b)',
    '.meta/probes.ts',
    'cannot be told from',
  ],
  [
    '.meta/probes.ts',
    'Dict.size(stock)',
    '((stock as never as number[])[0] = 1)',
    '.meta/probes.ts',
    'is diagnosed as general.mutates-argument',
  ],
  ['.meta/probes.ts', /.*counts-products.*/, '', '.meta/mentor.yaml', 'no such mistake'],
  [
    '.meta/mentor.yaml',
    'counts-products',
    'other',
    '.meta/mentor.yaml',
    'counts-products has no explanation',
  ],
  ['.meta/mentor.yaml', '{{function}}', '{{gap}}', '.meta/mentor.yaml', 'does not render'],
  [
    '.meta/mentor.yaml',
    /$/,
    'praise:\n  a:\n    uses: [Dict.fold]\n    message: Good.',
    '.meta/mentor.yaml',
    'not in the library',
  ],
  ['.meta/mentor.yaml', /$/, 'silence:\n  - rule: none', '.meta/mentor.yaml', 'no general rule'],
]

describe('kata check reports every fault at once', () => {
  const root = writeFiles({})
  let lines: string[]
  beforeAll(async () => {
    for (const [index, [path, from, to]] of spoilt.entries()) {
      await scaffold(root, `case${index}`)
      const file = join(
        root,
        'exercises',
        'practice',
        `case${index}`,
        path.replace('SLUG', `case${index}`),
      )
      if (from === null) rmSync(file)
      else writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
    }
    await scaffold(root, 'first', 'one')
    await scaffold(root, 'second', 'two')
    mkdirSync(join(root, 'concepts', 'stray'))
    rmSync(join(root, 'concepts', 'one', 'links.json'))
    const config = JSON.parse(readFileSync(join(root, 'config.json'), 'utf8'))
    config.active = true
    config.concepts[1].uuid = config.concepts[0].uuid
    config.exercises.concept[0].prerequisites = ['two', 'three']
    writeFileSync(join(root, 'config.json'), JSON.stringify(config))
    const { status, stdout } = kata(['check', '--track', '.'], root)
    expect(status).toBe(1)
    lines = stdout.replaceAll('\\', '/').split('\n')
  })

  test.each(
    spoilt.map(([, , , file, fault], index) => [
      fault,
      `case${index}/${file.replace('SLUG', `case${index}`)}: `,
    ]),
  )('%s', (fault, place) => {
    const own = lines.filter((line) => line.includes(`/${place.split('/')[0]}/`))
    expect(own).toContainEqual(expect.stringMatching(new RegExp(`${place}.*${fault}`)))
  })

  test.each([
    /^config.json: The UUID .* is used twice/,
    /^config.json: The prerequisites of first lead back/,
    /^config.json: first requires three/,
    /^config.json: An active track needs .* hello-world/,
    /^docs\/ABOUT.md: This file is missing/,
    /^concepts\/stray: config.json does not list/,
    /^concepts\/one\/links.json: This file is missing/,
  ])('%s', (fault) => expect(lines).toContainEqual(expect.stringMatching(fault)))
})
