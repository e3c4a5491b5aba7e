import { basename } from 'node:path'
import { lineAt } from '../track/text.ts'
import type { Assignment } from './assignment.ts'
import type { Comment, Grade, TaskResult, TestResult } from './grade.ts'
import { placeOfFailure, type Evidence } from './mentor/evidence.ts'
import { cutNote, probeName, testMessage } from './mentor/failures.ts'
import { weightiestFirst } from './mentor/order.ts'
import type { Place, Remark } from './mentor/remark.ts'
import type { Result } from './sandbox/protocol.ts'
import type { Run, RunStep } from './sandbox/run.ts'

const longestExcerpt = 240

function located(
  { submission, suite }: Assignment,
  { file, offset }: Place,
): Required<Pick<Comment, 'file' | 'line' | 'column' | 'excerpt'>> {
  const text = submission.files[file] ?? ''
  const start = text.slice(0, offset).lastIndexOf('\n') + 1
  const excerpt = (text.slice(start, start + longestExcerpt + 1).split('\n')[0] ?? '').trimEnd()
  return {
    file: file === suite.solution ? basename(submission.path) : file,
    line: lineAt(text, offset),
    column: offset - start + 1,
    excerpt: excerpt.length > longestExcerpt ? `${excerpt.slice(0, longestExcerpt)}…` : excerpt,
  }
}

function commentOf(
  assignment: Assignment,
  { id, kind, type, message, task, place, example }: Remark,
): Comment {
  return {
    id,
    kind,
    type,
    message,
    ...(task !== undefined && { task }),
    ...(place && located(assignment, place)),
    ...(example && { example }),
  }
}

function outputOf({ output = '', cut = 0 }: Result = {}): { output?: string } {
  const text = cut > 0 ? `${output.replace(/[^\n]$/, '$&\n')}${cutNote(cut)}\n` : output
  return text === '' ? {} : { output: text }
}

function testOf(evidence: Evidence, { kind, name, task, hidden, result }: RunStep): TestResult {
  const test = { name: kind === 'probe' ? probeName(name) : name, task, hidden }
  if (!result) return { ...test, status: 'skipped' }
  if (!result.failure) return { ...test, status: 'pass', ...outputOf(result) }
  const diagnosed = evidence.run.steps.find(
    (step) => kind === 'probe' && step.kind === 'diagnose' && step.name === name,
  )
  const failure = diagnosed?.result?.diagnosis?.failure ?? result.failure
  const place = placeOfFailure(evidence, failure)
  const at = place && located(evidence.assignment, place)
  return {
    ...test,
    status: failure.kind === 'time' ? 'timeout' : 'fail',
    message: testMessage(failure, evidence.assignment.limits, at && `${at.file}:${at.line}`),
    ...outputOf(result),
  }
}

function gradeOf(
  assignment: Assignment,
  results: Pick<Grade, 'verdict' | 'score' | 'tasks' | 'tests'>,
  remarks: readonly Remark[],
  run?: Run,
): Grade {
  const { exercise, submission, trackVersion, seed } = assignment
  return {
    version: 1,
    exercise: exercise.slug,
    submission: submission.path,
    trackVersion,
    seed,
    ...results,
    ...outputOf(run?.stages.solution),
    comments: weightiestFirst(remarks).map((remark) => commentOf(assignment, remark)),
  }
}

/** The Grade of a submission on which no test could run. */
export function assembleError(
  assignment: Assignment,
  remarks: readonly Remark[],
  run?: Run,
): Grade {
  const tasks = assignment.tasks.map(({ id, title }): TaskResult => ({ id, title, status: 'fail' }))
  const score = { earned: 0, possible: tasks.length }
  return gradeOf(assignment, { verdict: 'error', score, tasks, tests: [] }, remarks, run)
}

/** When one task is graded, the other tasks' remarks go, and a fault outside any task is a note. */
function inScope(
  { wholeExercise, tasks }: Assignment,
  remarks: readonly Remark[],
): readonly Remark[] {
  if (wholeExercise) return remarks
  return remarks
    .filter(({ task }) => task === undefined || tasks.some(({ id }) => id === task))
    .map((remark) =>
      remark.task === undefined && remark.kind === 'compile'
        ? { ...remark, type: 'informative' }
        : remark,
    )
}

export function assemble(
  evidence: Evidence,
  tasks: TaskResult[],
  allRemarks: readonly Remark[],
): Grade {
  const { assignment, run } = evidence
  const remarks = inScope(assignment, allRemarks)
  const strayFault = remarks.some(
    ({ type, kind, task }) =>
      type === 'essential' && task === undefined && (kind === 'compile' || kind === 'rule'),
  )
  const earned = Math.max(
    0,
    tasks.filter(({ status }) => status === 'pass').length - (strayFault ? 1 : 0),
  )
  const tests = run.steps
    .filter(({ kind }) => kind === 'test' || kind === 'probe')
    .map((step) => testOf(evidence, step))
  const verdict = earned === tasks.length ? 'pass' : 'fail'
  return gradeOf(
    assignment,
    { verdict, score: { earned, possible: tasks.length }, tasks, tests },
    remarks,
    run,
  )
}
