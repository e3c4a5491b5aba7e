// Finds the one cause to name for each function that fails.
import type { Task } from '../../track/exercise.ts'
import type { TaskResult } from '../grade.ts'
import type { Diagnosis } from '../sandbox/protocol.ts'
import { declaredNames, lacksResult, placeIn, taskFunctionsUsedBy } from './code/queries.ts'
import { failedSteps, placeOfFailure, type Evidence, type FailedStep } from './evidence.ts'
import { explainFailure, remarkOn, type Case } from './explain-failure.ts'
import { general } from './failures.ts'
import { lineOf, type Remark } from './remark.ts'
import { findRepairs } from './repairs/index.ts'
import type { Repair } from './repairs/repair.ts'
import { borrowing, cures } from './trials.ts'
import { codeSpan, word } from './wording.ts'

/** A failing function. */
interface Suspect extends Case {
  readonly task: number
  readonly name: string
  readonly diagnosis: Diagnosis | undefined
}

function taskOf({ assignment }: Evidence, name: string): Task | undefined {
  return assignment.exercise.tasks.find(({ functions }) => functions.includes(name))
}

/** Says that `found` fails because of `others`. It is a note if they have remarks of their own. */
function blameOthers(
  evidence: Evidence,
  found: Case,
  others: readonly string[],
  inTests: boolean,
): Remark {
  const failed = failedSteps(evidence.run)
  const unwritten = others.every((name) =>
    failed.some((step) => step.name === name && step.result?.untouched),
  )
  const first = Math.min(...others.map((name) => taskOf(evidence, name)?.id ?? 1))
  const values = {
    names: others.map(codeSpan).join(' and '),
    inTests,
    several: others.length > 1,
    unwritten,
    first: first !== found.task && first,
  }
  const place = found.name === undefined ? undefined : placeIn(evidence.code, found.name, others)
  const remark = remarkOn(evidence, found, 'depends-on-broken', values, place)
  const explained = evidence.assignment.wholeExercise && !unwritten
  return explained ? { ...remark, type: 'informative' } : remark
}

/** Proved by lending the reference's version of the functions that the suspect calls. */
async function brokenDependency(evidence: Evidence, suspect: Suspect): Promise<Remark | undefined> {
  const { run, code, assignment } = evidence
  const failing = new Set(failedSteps(run).map(({ culprit }) => culprit))
  const ungraded = (name: string): boolean =>
    !assignment.tasks.some(({ functions }) => functions.includes(name))
  const used = taskFunctionsUsedBy(code, suspect.name).filter(
    (name) => failing.has(name) || ungraded(name),
  )
  for (const others of used.length > 1 ? [...used.map((name) => [name]), used] : [used]) {
    // Two functions that call each other would each be excused by the other.
    if (others.some((name) => taskFunctionsUsedBy(code, name).includes(suspect.name))) continue
    if (await cures(evidence, borrowing(evidence, others), suspect.task, suspect.name)) {
      return blameOthers(evidence, suspect, others, false)
    }
  }
  return undefined
}

function knownMistake(
  evidence: Evidence,
  { diagnosis, task, name, failure }: Suspect,
): Remark | undefined {
  const { slug, mentor } = evidence.assignment.exercise
  const id = diagnosis?.mistake?.id ?? ''
  const wording = Object.hasOwn(mentor.mistakes, id) ? mentor.mistakes[id] : undefined
  return (
    wording && {
      id: `${slug}.${id}`,
      kind: 'mistake',
      type: 'essential',
      message: word(wording, { task, function: name }),
      task,
      place: placeOfFailure(evidence, failure) ?? placeIn(evidence.code, name, wording.near),
      example: failure.example,
    }
  )
}

async function firstCure(
  evidence: Evidence,
  { task, name }: Suspect,
  repairs: readonly Repair[],
): Promise<Repair | undefined> {
  for (const repair of repairs) if (await cures(evidence, repair.edits, task, name)) return repair
  return undefined
}

/** Moves a known mistake's remark to another line, if a repair there makes the function pass. */
async function pinpointed(
  evidence: Evidence,
  suspect: Suspect,
  known: Remark,
  repairs: readonly Repair[],
): Promise<Remark> {
  const line = ({ place }: Remark): string | undefined =>
    lineOf(place, evidence.assignment.submission)
  const elsewhere = repairs.filter(({ remark }) => line(remark) !== line(known))
  const cure = await firstCure(evidence, suspect, elsewhere)
  return { ...known, place: cure?.remark.place ?? known.place }
}

/** Tries the explanations from the most certain and specific to the least. */
async function explainFunction(evidence: Evidence, suspect: Suspect): Promise<Remark> {
  const { failure, diagnosis, task, name } = suspect
  const dependency =
    failure.kind === 'missing' ? undefined : await brokenDependency(evidence, suspect)
  if (dependency) return dependency
  if (failure.kind !== 'wrong' && failure.kind !== 'throw') return explainFailure(evidence, suspect)

  if (diagnosis?.pattern === 'keeps-state') return remarkOn(evidence, suspect, 'keeps-state')

  const repairs = await findRepairs(evidence.code, name)
  const certain = repairs.filter((repair) => repair.certain)
  const possible = repairs.filter((repair) => !repair.certain)
  const said = (repair: Repair | undefined): Remark | undefined =>
    repair && { ...repair.remark, task, example: failure.example }
  const known = knownMistake(evidence, suspect)
  return (
    said(await firstCure(evidence, suspect, certain)) ??
    (known && diagnosis?.mistake?.exact
      ? await pinpointed(evidence, suspect, known, possible)
      : undefined) ??
    (diagnosis?.pattern === 'inherited-key'
      ? remarkOn(evidence, suspect, 'inherited-key')
      : undefined) ??
    (failure.kind === 'throw' ? await explainFailure(evidence, suspect) : undefined) ??
    said(await firstCure(evidence, suspect, possible)) ??
    (diagnosis?.pattern === 'no-return' ? undefined : said(certain[0])) ??
    (diagnosis?.pattern &&
      remarkOn(evidence, suspect, diagnosis.pattern, {
        hasResult: !lacksResult(evidence.code, name),
      })) ??
    known ??
    explainFailure(evidence, suspect)
  )
}

/** A timeout outweighs any other failure, since it is the task's status. */
function weightiest(steps: readonly FailedStep[]): FailedStep | undefined {
  return steps.find(({ failure }) => failure.kind === 'time') ?? steps[0]
}

async function explainTask(
  evidence: Evidence,
  { id: task, functions }: Task,
  status: TaskResult['status'],
): Promise<Remark[]> {
  // A test that was stopped cannot say which function it was in, but its name begins with one.
  const failed = failedSteps(evidence.run, task).map((step) => ({
    ...step,
    culprit:
      step.culprit ??
      (functions.length === 1
        ? functions[0]
        : functions.find((name) => step.name.startsWith(`${name} `))),
  }))
  const remarks: Remark[] = []
  for (const name of functions) {
    const step = weightiest(failed.filter(({ culprit }) => culprit === name))
    if (!step) continue
    const diagnosed = evidence.run.steps.find(
      (each) => each.kind === 'diagnose' && each.name === name,
    )
    const diagnosis = diagnosed?.result?.diagnosis
    remarks.push(
      await explainFunction(evidence, {
        task,
        name,
        step,
        diagnosis,
        failure: diagnosis?.failure ?? step.failure,
      }),
    )
  }
  if (remarks.length > 0) return remarks

  const step = weightiest(failed)
  if (step?.culprit)
    return [blameOthers(evidence, { task, failure: step.failure }, [step.culprit], true)]
  if (step) return [await explainFailure(evidence, { task, step, failure: step.failure })]
  if (status !== 'timeout') return []
  const seconds = evidence.assignment.limits.submissionMs / 1000
  return [
    remarkOn(evidence, { task, failure: { kind: 'time', message: '' } }, 'out-of-time', {
      seconds,
    }),
  ]
}

/** Why each task that was started does not pass its tests. */
export async function diagnose(
  evidence: Evidence,
  results: readonly TaskResult[],
): Promise<Remark[]> {
  const { tasks, suite } = evidence.assignment
  const functions = tasks.flatMap((task) => task.functions)
  const missing = failedSteps(evidence.run).filter(
    ({ kind, failure }) => kind === 'probe' && failure.kind === 'missing',
  )
  if (
    evidence.assignment.wholeExercise &&
    functions.length > 1 &&
    missing.length === functions.length &&
    !declaredNames(evidence.code).some(({ name }) => functions.includes(name))
  ) {
    const remark = general('no-exports', { names: functions.map(codeSpan).join(', ') }, false)
    return [{ ...remark, place: { file: suite.solution, offset: 0 } }]
  }

  const remarks: Remark[] = []
  for (const task of tasks) {
    const status = results.find(({ id }) => id === task.id)?.status
    if (status === 'fail' || status === 'timeout')
      remarks.push(...(await explainTask(evidence, task, status)))
  }
  // The submission's time runs out once, however many tasks that costs.
  const late = remarks.filter(({ id }) => id === 'general.out-of-time').slice(1)
  return remarks.filter((remark) => !late.includes(remark))
}

/** Why no test could run, if that is so. */
export async function explainLoadFailure(evidence: Evidence): Promise<Remark | undefined> {
  const { solution, tests } = evidence.run.stages
  const failure = solution?.failure ?? tests?.failure
  return failure && explainFailure(evidence, { failure })
}
