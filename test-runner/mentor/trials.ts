// Experiments on edited copies of a submission. They prove a diagnosis and never change a verdict.
import {
  isFunctionDeclaration,
  isIterationStatement,
  isLabeledStatement,
  type Node,
} from 'typescript/ast'
import { runModules } from '../assignment.ts'
import { applyEdits } from '../compile/edits.ts'
import type { Run } from '../sandbox/run.ts'
import { functionNode } from './code/queries.ts'
import { failedSteps, type Evidence } from './evidence.ts'
import type { Place } from './remark.ts'
import type { Edit } from './repairs/repair.ts'

/** A trial is not started with less of the submission's time left than this. */
const reserveMs = 1000

async function tryEdits(
  { assignment, scripts }: Evidence,
  edits: readonly Edit[],
  task: number,
  testMs: number,
): Promise<Run | undefined> {
  const { submission, compiler, clock, limits } = assignment
  // No edit to the source can change a mistake that stands in for it.
  if (assignment.standIn) return undefined
  if (clock.elapsed > limits.submissionMs - reserveMs) return undefined
  const modules: Record<string, string> = {}
  for (const [path, original] of scripts) {
    const own = edits.filter(({ file }) => file === path)
    const script =
      own.length > 0
        ? await compiler.transpile(path, applyEdits(submission.files[path] ?? '', own))
        : original
    if (script.syntaxErrors.length > 0) return undefined
    modules[path] = script.code
  }
  return runModules(assignment, modules, {
    trial: true,
    tasks: [task],
    output: 0,
    testMs: Math.min(testMs, limits.testMs),
  })
}

/** Whether the function passes all its tests once `edits` are made. */
export async function cures(
  evidence: Evidence,
  edits: readonly Edit[],
  task: number,
  name: string,
): Promise<boolean> {
  const run = edits.length > 0 ? await tryEdits(evidence, edits, task, 1000) : undefined
  const probed = run?.steps.some(
    (step) => step.kind === 'probe' && step.name === name && step.result,
  )
  return (
    run !== undefined &&
    probed === true &&
    failedSteps(run).every(({ culprit = name }) => culprit !== name)
  )
}

/** The edits that put the reference's version of these functions in place of the student's. */
export function borrowing({ code }: Evidence, names: readonly string[]): Edit[] {
  return names.flatMap((name) => {
    const { file = '', node } = functionNode(code, name) ?? {}
    const body = node && isFunctionDeclaration(node) ? node.body : undefined
    const target = body ?? node
    const reference = `__trial.reference(${JSON.stringify(name)})`
    const text = body ? `{ return ${reference}(...arguments) }` : reference
    return target ? [{ file, start: target.getStart(), end: target.end, text }] : []
  })
}

/** The loop that a step was stuck in, found by running it again with counters on every loop. */
export async function endlessLoop(
  evidence: Evidence,
  task: number,
  step?: string,
): Promise<Place | undefined> {
  const loops: Place[] = []
  const edits: Edit[] = []
  for (const [file, tree] of evidence.code.trees) {
    const insert = (at: number, text: string): void =>
      void edits.push({ file, start: at, end: at, text })
    const visit = (node: Node): void => {
      if (!isIterationStatement(node, false)) return node.forEachChild(visit)
      const id = loops.push({ file, offset: node.getStart() }) - 1
      const whole = isLabeledStatement(node.parent) ? node.parent : node
      insert(whole.getStart(), `{ __trial.enter(${id}); `)
      insert(node.statement.getStart(), `{ __trial.turn(${id}); `)
      node.forEachChild(visit)
      insert(node.statement.end, ' }')
      insert(whole.end, ' }')
    }
    visit(tree)
  }
  const run = loops.length > 0 ? await tryEdits(evidence, edits, task, 300) : undefined
  const result =
    step === undefined
      ? run?.stages.solution
      : run?.steps.find(({ name, result }) => name === step && result?.failure)?.result
  return result?.failure && result.loop !== undefined ? loops[result.loop] : undefined
}
