import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { faultsIn, repeated } from '../../track/check/faults.ts'
import type { Fault } from '../../track/errors.ts'
import type { Exercise } from '../../track/exercise.ts'
import { readTrackFile } from '../../track/track.ts'
import type { Comment, Grade } from '../grade.ts'
import type { GradeOptions, Grader } from '../grader.ts'
import { probeName } from '../mentor/failures.ts'
import { submissionOf } from '../submission.ts'

const leastAlternatives = 2
const leastMistakes = 2

type GradeFile = (file: string, options?: GradeOptions) => Promise<Grade>

function faultOf(file: string, { id, message, line, example }: Comment): Fault {
  const evidence = example
    ? ` ${example.call} should give ${example.expected}, and gives ${example.received}.`
    : ''
  return {
    file,
    message: `${id}: ${message.split('\n\n')[0]?.replaceAll('\n', ' ')}${evidence}`,
    ...(line && { line }),
  }
}

function mustPass(
  file: string,
  { verdict, comments }: Grade,
  unwanted: readonly Comment['type'][],
): Fault[] {
  const faults = comments
    .filter(({ type }) => unwanted.includes(type))
    .map((comment) => faultOf(file, comment))
  return faults.length > 0
    ? faults
    : faultsIn(file, [verdict !== 'pass' && 'This solution does not pass.'])
}

async function checkStub({ folder, files }: Exercise, gradeFile: GradeFile): Promise<Fault[]> {
  const file = join(folder, files.solution[0])
  const { tasks, comments, verdict } = await gradeFile(file)
  return [
    ...comments
      .filter(({ kind }) => kind === 'compile' || verdict === 'error')
      .map((comment) => faultOf(file, comment)),
    ...faultsIn(
      file,
      tasks.map(({ id, status }) => status === 'pass' && `The stub passes task ${id}.`),
    ),
  ]
}

async function checkAlternatives(
  { folder, slug }: Exercise,
  gradeFile: GradeFile,
): Promise<Fault[]> {
  const home = join(folder, '.meta', 'alternatives')
  const names = existsSync(home) ? readdirSync(home).filter((name) => name.endsWith('.ts')) : []
  const tooFew = names.length < leastAlternatives && slug !== 'hello-world'
  const faults = faultsIn(home, [
    tooFew && `There must be at least ${leastAlternatives} other right solutions.`,
  ])
  for (const file of names.map((name) => join(home, name)))
    faults.push(...mustPass(file, await gradeFile(file), ['essential']))
  return faults
}

/** What is wrong with a known mistake, judged by the Grade that it gets. */
function mistakeFault(
  { slug, mentor }: Exercise,
  name: string,
  id: string,
  { tests, comments }: Grade,
): string | false {
  const failed = tests.filter(({ status }) => status !== 'pass')
  const named = comments.find(({ type }) => type === 'essential')?.id ?? ''
  const other = named.replace(`${slug}.`, '')
  if (failed.length === 0) return `${id} passes: it behaves as the reference does.`
  if (failed.every((test) => test.name === probeName(name)))
    return `${id} passes the tests. Add one that catches it.`
  if (!failed.some((test) => test.name === probeName(name)))
    return `${id} agrees with the reference on every generated input.`
  if (other === id) return false
  return other in mentor.mistakes
    ? `${id} cannot be told from ${other} on the generated inputs.`
    : `${id} is diagnosed as ${named}.`
}

async function checkMistakes(
  exercise: Exercise,
  grader: Grader,
  gradeReference: (options: GradeOptions) => Promise<Grade>,
): Promise<Fault[]> {
  const byFunction = await grader.knownMistakes(exercise)
  const ids = Object.values(byFunction).flat()
  const explained = Object.keys(exercise.mentor.mistakes)
  const complaints: (string | false)[] = repeated(ids).map(
    (id) => `Two mistakes have the id ${id}.`,
  )
  for (const { id: task, functions } of exercise.tasks) {
    const own = functions.flatMap((name) =>
      (byFunction[name] ?? []).map((mistake) => ({ name, mistake })),
    )
    complaints.push(
      own.length < leastMistakes &&
        exercise.slug !== 'hello-world' &&
        `Task ${task} needs at least ${leastMistakes} known mistakes.`,
    )
    for (const standIn of own.filter(({ mistake }) => explained.includes(mistake))) {
      complaints.push(
        mistakeFault(
          exercise,
          standIn.name,
          standIn.mistake,
          await gradeReference({ task, standIn }),
        ),
      )
    }
  }
  return [
    ...faultsIn(join(exercise.folder, '.meta', 'probes.ts'), complaints),
    ...faultsIn(join(exercise.folder, '.meta', 'mentor.yaml'), [
      ...ids.map((id) => !explained.includes(id) && `The mistake ${id} has no explanation.`),
      ...explained.map(
        (id) => !ids.includes(id) && `${id} is explained, and probes.ts has no such mistake.`,
      ),
    ]),
  ]
}

/** Grades the stub, the reference, the alternatives and every known mistake. */
export async function checkSolutions(exercise: Exercise, grader: Grader): Promise<Fault[]> {
  const gradeFile: GradeFile = (file, options) =>
    grader.grade(exercise, submissionOf(exercise, readTrackFile(file)), options)
  const reference = join(exercise.folder, exercise.files.reference ?? '')
  const grade = await gradeFile(reference)
  return [
    ...mustPass(reference, grade, ['essential', 'actionable', 'informative']),
    ...(await checkStub(exercise, gradeFile)),
    ...(await checkAlternatives(exercise, gradeFile)),
    // With a failing reference, every mistake would be reported for the same cause.
    ...(grade.verdict === 'pass'
      ? await checkMistakes(exercise, grader, (options) => gradeFile(reference, options))
      : []),
  ]
}
