import { execFileSync, execSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { publint } from 'publint'
import { expect, test } from 'vitest'
import { solution, writeFiles } from '../test-runner/fixtures/grading.ts'
import { packageRoot } from '../track/package.ts'

const program = `import { grade, type Grade } from 'katafold'
import { Example } from 'katafold/example'
import { Dict } from 'katafold/extras'

const graded: Grade = await grade('top-scorers.ts')
// @ts-expect-error
const size: string = Dict.size(Dict.singleton('a', 1))
console.log(graded.verdict, size, typeof Example.tabbed)
`

test('the files that npm packs work outside the checkout, with only typescript beside them', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] }
  const project = writeFiles({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }),
    'main.ts': program,
    'top-scorers.ts': solution(),
  })
  const installed = join(project, 'node_modules', 'katafold')
  const [{ files }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { cwd: packageRoot, encoding: 'utf8' }),
  )
  for (const { path } of files) {
    mkdirSync(dirname(join(installed, path)), { recursive: true })
    cpSync(join(packageRoot, path), join(installed, path))
  }
  symlinkSync(
    join(packageRoot, 'node_modules', 'typescript'),
    join(project, 'node_modules', 'typescript'),
    'junction',
  )
  expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([])

  const node = (...args: string[]) =>
    execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' })
  node(join('node_modules', 'typescript', 'bin', 'tsc'))
  expect(node('main.js')).toBe('pass 1 function\n')

  const kata = (...args: string[]) => node(join(installed, 'bin', 'kata.js'), ...args)
  expect(kata('init', 'katas')).toContain('36 exercises')
  expect(kata('grade', 'top-scorers.ts')).toContain('7 of 7')
  kata('review', 'top-scorers.ts', '--out', 'review.html')
  expect(readFileSync(join(project, 'review.html'), 'utf8')).toContain('combineGames')
  kata('docs', '--out', 'site')
  expect(readdirSync(join(project, 'site'))).toContain('index.html')
})
