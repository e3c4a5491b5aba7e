import { resolve } from 'node:path'
import type { Grade } from '../test-runner/grade.ts'
import type { Exercise } from '../track/exercise.ts'
import { digest } from '../track/prebuilt.ts'
import { normaliseTasks, type TaskCode } from './code/normalise.ts'
import type { Parser } from './code/parser.ts'
import { findingOf } from './notes/finding.ts'
import type { Finding, TaskTraits, Traits } from './notes/note.ts'
import { segmentsOf } from './students.ts'

type Files = Readonly<Record<string, string>>

/** Traits, with where each task's code lies. */
export interface Studied extends Traits {
  readonly tasks: readonly (TaskTraits & Pick<TaskCode, 'spans'>)[]
}

const fingerprint = (value: unknown): string => digest(value).slice(0, 16)

/** Each task's code, in the order of the exercise's tasks. */
export async function codeOf(
  parser: Parser,
  exercise: Exercise,
  files: Files,
): Promise<TaskCode[]> {
  const tasks = exercise.tasks.map(({ functions }) => functions)
  const normalise = (): Promise<TaskCode[]> =>
    parser.withTrees(files, (trees) => normaliseTasks(trees, tasks))
  try {
    return await normalise()
  } catch (error) {
    // Code nested too deeply to walk is like no other. Anything else may be a lost compiler.
    if (!(error instanceof RangeError)) return normalise()
    return tasks.map(() => ({ normal: JSON.stringify(files), spans: [] }))
  }
}

/** What groups and notes go by. */
export async function study(
  parser: Parser,
  exercise: Exercise,
  files: Files,
  grade: Grade,
): Promise<Studied> {
  const codes = await codeOf(parser, exercise, files)
  const findings = (id: number | undefined): Finding[] =>
    grade.comments.filter(({ task }) => task === id).map(findingOf)
  return {
    exercise: exercise.slug,
    path: segmentsOf(resolve(grade.submission)).join('/'),
    revision: fingerprint(files),
    findings: findings(undefined),
    tasks: grade.tasks.map(({ id, status }) => {
      const { normal = '', spans = [] } = codes[id - 1] ?? {}
      return { id, status, code: fingerprint(normal), spans, findings: findings(id) }
    }),
  }
}
