// The compiler's complaints in plain words.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Problem } from '../../compile/compiler.ts'
import { placeOf, type Code } from '../code/code.ts'
import { phrasebook } from '../code/phrases.ts'
import { taskAt } from '../code/queries.ts'
import { enclosing, holds, isFunction, nodeAt, unwrap } from '../code/tree.ts'
import type { Remark } from '../remark.ts'
import { codeBlock } from '../wording.ts'
import { callErrors } from './calls.ts'
import { ownerOf, valueAt, type Diagnosis, type Site } from './diagnosis.ts'
import { importErrors, memberErrors } from './names.ts'
import { diagnoseSyntax } from './syntax.ts'
import { certainErrors, valueErrors } from './values.ts'
import wording from './wording.yaml'

interface Explained extends Site, Diagnosis {
  readonly task: number | undefined
}

const say = phrasebook(wording)
const diagnosers = [
  ...importErrors,
  ...certainErrors,
  ...callErrors,
  ...memberErrors,
  ...valueErrors,
]

/** Each error may cost a few questions to the compiler, and nobody reads more than this. */
const mostErrorsInTask = 20

function markedNode(tree: ts.SourceFile, { start, end }: Problem): Node {
  let node = nodeAt(tree, start)
  while (node.end < end && node.parent) node = node.parent
  return node
}

async function diagnose(site: Site): Promise<Diagnosis> {
  for (const diagnoser of diagnosers) {
    const diagnosis = await diagnoser(site)
    if (diagnosis) return diagnosis
  }
  return { id: 'type-error' }
}

function statementOf(node: Node): Node {
  return ts.findAncestor(node, (each) => ts.isStatement(each) && !ts.isBlock(each)) ?? node
}

/** A callback's parameter has no type only because something else is wrong with the call. */
function isUntypedCallback({ id, node }: Explained): boolean {
  const callback = enclosing(node, isFunction)
  return id === 'implicit-any' && callback !== undefined && ts.isCallExpression(callback.parent)
}

/** A `reduce` that the compiler rejects seems to give one of the array's items, whatever it builds. */
function followsFromReduce(error: Explained, others: readonly Explained[]): boolean {
  const { code, node, problem } = error
  const value = [2339, 2551].includes(problem.code) ? ownerOf(node) : valueAt(node)
  const call = value && code.calls.get(unwrap(value))
  if (!call || !/^\.reduce(Right)?$/.test(call.name)) return false
  return others.some(
    (each) => each !== error && each.problem.code === 2769 && holds(call.node, each.node),
  )
}

function sameCause(a: Explained, b: Explained): boolean {
  // A misused call also gives a result of the wrong type.
  const isResult =
    a.region !== undefined && b.problem.code === 2322 && holds(valueAt(b.node) ?? b.node, a.region)
  if (isResult || (a.region && holds(a.region, b.node))) return true
  // After a broken step, the rest of a pipe has no types.
  if (a.id === 'data-in-pipe' && b.id === 'unknown-type' && holds(a.node.parent, b.node))
    return true
  if (a.id !== b.id) return false
  const aboutOwner = a.id === 'readonly-write' || (a.id === 'unknown-property' && !b.values?.close)
  const owner = aboutOwner && ownerOf(a.node)?.getText()
  if (owner && owner === ownerOf(b.node)?.getText()) return true
  if (a.at && a.at === b.at) return true
  if (a.problem.text === b.problem.text && a.node.getText() === b.node.getText()) return true
  const alike =
    /^type-(error|mismatch)$/.test(a.id) || JSON.stringify(a.values) === JSON.stringify(b.values)
  return alike && statementOf(a.node) === statementOf(b.node)
}

/** One error for each cause. A task's first error always stays. */
function causesIn(errors: readonly Explained[]): Explained[] {
  const telling = errors.filter(
    (each) =>
      !isUntypedCallback(each) &&
      !(each.region && each.problem.code === 7006) &&
      !followsFromReduce(each, errors),
  )
  const kept: Explained[] = []
  const widestFirst = (telling.length > 0 ? telling : errors).toSorted(
    (a, b) => Number(!a.region) - Number(!b.region),
  )
  for (const error of widestFirst)
    if (!kept.some((each) => sameCause(each, error))) kept.push(error)
  return errors.filter((each) => kept.includes(each))
}

function remarkOn({ code, problem, id, values, at, task }: Explained): Remark {
  const message = say(id, { ...values, compiler: codeBlock(problem.text) }, code.exercise)
  const place = at ? placeOf(code, at) : { file: problem.file, offset: problem.start }
  const remark: Remark = { id: `general.${id}`, kind: 'compile', type: 'essential', message, place }
  return task === undefined ? remark : { ...remark, task }
}

export async function explainTypeErrors(
  code: Code,
  problems: readonly Problem[],
): Promise<Remark[]> {
  const byTask = new Map<number | undefined, Problem[]>()
  for (const problem of problems) {
    const task = taskAt(code, { file: problem.file, offset: problem.start })
    const found = byTask.get(task) ?? []
    if (found.length < mostErrorsInTask) byTask.set(task, [...found, problem])
  }
  const explainOne = async (problem: Problem, task: number | undefined): Promise<Explained> => {
    const tree = code.trees.get(problem.file)
    if (!tree) throw new Error(`The compiler reported on ${problem.file}, which it did not check.`)
    const site = { code, problem, node: markedNode(tree, problem) }
    return { ...site, ...(await diagnose(site)), task }
  }
  const groups = await Promise.all(
    [...byTask].map(([task, found]) => Promise.all(found.map((each) => explainOne(each, task)))),
  )
  return groups.flatMap(causesIn).map(remarkOn)
}

/** Explains a file's first syntax error. Those after it are seldom real. */
export function explainSyntaxError(problem: Problem, text: string): Remark {
  const { id, values, offset = problem.start } = diagnoseSyntax(problem, text)
  const message = say(id, { ...values, compiler: codeBlock(problem.text) })
  const place = { file: problem.file, offset }
  return { id: 'general.syntax-error', kind: 'compile', type: 'essential', message, place }
}
