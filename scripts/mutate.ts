// Shows how strong an exercise's tests are: `npx tsx scripts/mutate.ts [EXERCISE...]`, after a build.
// Mutants go straight to the sandbox, so that a type error never counts as a catch.
import { join, relative } from 'node:path'
import { Compiler } from '../test-runner/compile/compiler.ts'
import { compileSuite } from '../test-runner/compile/suite.ts'
import { defaultLimits, defaultSeed } from '../test-runner/limits.ts'
import { Processes } from '../test-runner/processes.ts'
import type { Suite } from '../test-runner/sandbox/protocol.ts'
import { runJob, type Run } from '../test-runner/sandbox/run.ts'
import { Stopwatch } from '../test-runner/watchdog.ts'
import { TrackError, UsageError } from '../track/errors.ts'
import { findExercise, loadExercise, type Exercise } from '../track/exercise.ts'
import { lineAt } from '../track/text.ts'
import { loadTrack } from '../track/track.ts'
import { mutate, mutationsOf, type Mutation } from './mutations.ts'

type Fate = 'caught' | 'timed out' | 'needs a test' | 'alike' | 'invalid'

/** A mutant is called alike only after it has agreed on the generated inputs of all these. */
const seeds = [0, 1, 2, 3, 4].map((offset) => defaultSeed + offset)

function fateIn({ stages, steps, late }: Run): Fate {
  const tests = steps.filter(({ kind }) => kind === 'test').map(({ result }) => result)
  const failures = [...Object.values(stages), ...tests].flatMap((result) => result?.failure ?? [])
  if (failures.some(({ kind }) => kind !== 'time')) return 'caught'
  if (failures.length > 0 || late) return 'timed out'
  return steps.some(({ result }) => result?.failure) ? 'needs a test' : 'alike'
}

async function fateOf(source: string, suite: Suite): Promise<Fate> {
  const { code, syntaxErrors } = await compiler.transpile(suite.solution, source)
  if (syntaxErrors.length > 0) return 'invalid'
  const { testMs, memoryMb, submissionMs } = defaultLimits
  const tasks = suite.tasks.map(({ id }) => id)
  const student = { [suite.solution]: code }
  for (const seed of seeds) {
    const job = { suite, student, tasks, seed, testMs, memoryMb, output: 0, trial: true }
    const budget = { clock, deadline: clock.elapsed + submissionMs }
    const fate = fateIn(await runJob(() => processes.sandbox(), job, budget))
    if (fate !== 'alike') return fate
  }
  return 'alike'
}

function describe(source: string, { start, end, text }: Mutation): string {
  const brief = (code: string): string => code.replace(/\s+/g, ' ').replace(/(.{70}).+/, '$1…')
  return `${brief(source.slice(start, end))}  →  ${brief(text) || '(nothing)'}`
}

/** Prints the exercise's survivors and counts, and says how many mutants need a test. */
async function report(exercise: Exercise): Promise<number> {
  const { reference = '' } = exercise.files
  const source = exercise.sources[reference] ?? ''
  const file = relative('.', join(exercise.folder, reference))
  const suite = await compileSuite(exercise, compiler)
  const tree = (await compiler.check({ 'reference.ts': source })).trees.get('reference.ts')
  if (!tree || (await fateOf(source, suite)) !== 'alike') {
    throw new TrackError([{ file, message: `It does not pass: run kata check ${exercise.slug}.` }])
  }

  const counts = { caught: 0, 'timed out': 0, 'needs a test': 0, alike: 0, invalid: 0 }
  for (const mutation of mutationsOf(tree)) {
    const fate = await fateOf(mutate(source, mutation), suite)
    counts[fate]++
    if (fate !== 'needs a test' && fate !== 'alike') continue
    const column = mutation.start - source.lastIndexOf('\n', mutation.start - 1)
    const place = `${file}:${lineAt(source, mutation.start)}:${column}`
    console.log(`${place}  ${fate}:  ${describe(source, mutation)}`)
  }
  const summary = Object.entries(counts).map(([fate, count]) => `${fate} ${count}`)
  console.log(`${exercise.slug}: ${summary.join(', ')}\n`)
  return counts['needs a test']
}

const processes = new Processes()
const compiler = new Compiler(processes.compiler())
const clock = new Stopwatch()
try {
  const track = await loadTrack()
  const named = await Promise.all(process.argv.slice(2).map((name) => findExercise(track, name)))
  for (const entry of named.length > 0 ? named.map(({ entry }) => entry) : track.exercises) {
    if ((await report(await loadExercise(entry))) > 0) process.exitCode = 1
  }
} catch (error) {
  if (!(error instanceof UsageError || error instanceof TrackError)) throw error
  console.error(error.message)
  process.exitCode = error instanceof UsageError ? 2 : 3
} finally {
  clock.stop()
  processes.close()
}
