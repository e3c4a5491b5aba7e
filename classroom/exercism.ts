import { existsSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { Grader, type GradeOptions } from '../test-runner/grader.ts'
import { exercismAnalysis, exercismError, exercismResults } from '../test-runner/report/exercism.ts'
import { readSubmission } from '../test-runner/submission.ts'
import { UsageError } from '../track/errors.ts'
import { loadExercise } from '../track/exercise.ts'
import type { ExerciseEntry, Track } from '../track/track.ts'
import { represent } from './code/normalise.ts'
import { Parser } from './code/parser.ts'
import { testCodeOf } from './code/test-code.ts'

/** What goes in Exercism's output folder, by file name. */
export type ExercismFiles = Readonly<Record<string, string | object>>

export interface ExercismRun extends Pick<GradeOptions, 'limits'> {
  readonly slug: string
  readonly input: string
  /** Takes the tests from `input` even for one of the track's slugs. */
  readonly ownTests?: boolean | undefined
}

/** Raise it whenever the normalised code changes, and Exercism will represent every solution again. */
const representerVersion = 1

function filesOf(
  results: object,
  analysis: object,
  { text, mapping }: ReturnType<typeof represent>,
): ExercismFiles {
  return {
    'results.json': results,
    'analysis.json': analysis,
    'representation.txt': text,
    'representation.json': { version: representerVersion },
    'mapping.json': mapping,
  }
}

/** The files for a run that gave no Grade. Exercism shows the message, so it names no path of ours. */
export function exercismFailure(message: string, track: string, input: string): ExercismFiles {
  const shown = message.replaceAll(resolve(input), '.').replaceAll(track, '<track>')
  return filesOf(exercismError(shown), { comments: [] }, { text: '', mapping: {} })
}

function entryOf(track: Track, { slug, input, ownTests }: ExercismRun): ExerciseEntry {
  const ours = track.exercises.find((entry) => entry.slug === slug)
  if (ours && !ownTests) return ours
  const folder = resolve(input)
  if (!existsSync(join(folder, '.meta', 'config.json'))) {
    throw new UsageError(`There are no tests for ${slug}: name them in .meta/config.json.`)
  }
  const rest = { concepts: [], prerequisites: [], status: 'active' } as const
  return { slug, name: slug, kind: 'practice', folder, ...rest }
}

/** Runs the test runner, the analyzer and the representer on one solution. */
export async function runForExercism(track: Track, run: ExercismRun): Promise<ExercismFiles> {
  const grader = new Grader(track.version)
  const parser = new Parser()
  try {
    const exercise = await loadExercise(entryOf(track, run))
    const [solution] = exercise.files.solution
    const file = join(run.input, solution)
    if (!existsSync(file)) throw new UsageError(`There is no ${solution}: submit that file.`)
    const submission = { ...readSubmission(file, exercise), path: solution }
    const tests = exercise.files.tests.map((path) => [
      path,
      exercise.sources[posix.normalize(path)],
    ])
    const [grade, testCode, representation] = await Promise.all([
      grader.grade(exercise, submission, { limits: run.limits }),
      parser.withTrees(Object.fromEntries(tests), testCodeOf),
      // Code that is nested too deeply to walk represents only itself.
      parser.withTrees(submission.files, represent).catch((error: unknown) => {
        if (!(error instanceof RangeError)) throw error
        return { text: Object.values(submission.files).join('\n'), mapping: {} }
      }),
    ])
    const results = exercismResults(
      grade,
      ({ name }) => testCode(name),
      exercise.kind === 'concept',
    )
    return filesOf(results, exercismAnalysis(grade, track.slug), representation)
  } finally {
    grader.close()
    parser.close()
  }
}
