// What a student or a CI job would run without Katafold: `tsc --noEmit`, then `vitest run`.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { solutionOptions } from '../test-runner/compile/environment.ts'
import { builtFile, packageRoot } from '../track/package.ts'

const exercise = join(packageRoot, 'exercises', 'concept', 'top-scorers')

// With this set, Node reads a bundle of certificates each time it starts. The baseline starts it
// more often than we do, so leaving it set would flatter us.
delete process.env['NODE_EXTRA_CA_CERTS']

export const kata: string = join(packageRoot, 'bin', 'kata.js')
export const rightSolution: string = readFileSync(join(exercise, '.meta', 'exemplar.ts'), 'utf8')

export interface Timed {
  readonly ms: number
  readonly passed: boolean
}

/** Runs a Node script to its end. */
export function timeNode(args: readonly string[], cwd: string): Timed {
  const start = performance.now()
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'ignore' })
  return { ms: performance.now() - start, passed: status === 0 }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
}

/** A scratch folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'katafold-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A project with top-scorers' visible tests and the built library. It lacks only the solution. */
export function baselineProject(): string {
  const folder = scratchFolder()
  const library = join(folder, 'node_modules', 'katafold')
  mkdirSync(library, { recursive: true })
  cpSync(builtFile('extras'), join(library, 'dist', 'extras'), { recursive: true })
  cpSync(join(packageRoot, 'package.json'), join(library, 'package.json'))
  cpSync(join(exercise, 'top-scorers.test.ts'), join(folder, 'top-scorers.test.ts'))
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: solutionOptions, files: ['top-scorers.ts'] }),
  )
  return folder
}

/** Saves `solution` in the project, then checks its types and runs its tests. */
export function timeBaseline(project: string, solution: string): Timed {
  writeFileSync(join(project, 'top-scorers.ts'), solution)
  const tools = join(packageRoot, 'node_modules')
  const types = timeNode([join(tools, 'typescript', 'bin', 'tsc'), '--noEmit'], project)
  const tests = timeNode([join(tools, 'vitest', 'vitest.mjs'), 'run'], project)
  return { ms: types.ms + tests.ms, passed: types.passed && tests.passed }
}
