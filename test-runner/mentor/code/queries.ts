// What the rest of the mentor asks about a submission's code.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Place } from '../remark.ts'
import { declarationsBehind, placeOf, type Code, type TaskFunction } from './code.ts'
import { fileOf, namesDeclaredBy } from './modules.ts'
import { usesBy } from './reach.ts'
import { holds, isFunction, returnsOf, unwrap } from './tree.ts'
import { isNamed, type Use } from './uses.ts'

interface NamedPlace {
  readonly name: string
  readonly place: Place
}

function exportsOfSolution(code: Code): ReadonlyMap<string, Node> {
  return code.exports.get(code.solution)?.named ?? new Map()
}

/** An export of the solution, whether or not a task lists it. */
export function functionNamed(code: Code, name: string): TaskFunction | undefined {
  const listed = code.functions.find((each) => each.name === name)
  const exported = exportsOfSolution(code).get(name)
  if (listed || !exported) return listed
  return { name, task: 0, declarations: declarationsBehind(code, exported) }
}

/** The task whose function's declaration holds the place. */
export function taskAt(code: Code, { file, offset }: Place): number | undefined {
  const tree = code.trees.get(file)
  const holdsPlace = (node: Node): boolean =>
    node.getSourceFile() === tree && offset < node.end && node.getStart() <= offset
  return code.functions.find(({ declarations }) => declarations.some(holdsPlace))?.task
}

/** The function declaration, or the initializer, behind an exported name. */
export function functionNode(code: Code, name: string): { file: string; node: Node } | undefined {
  const [declaration] = functionNamed(code, name)?.declarations ?? []
  if (!declaration) return undefined
  const hasValue = ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration)
  const node = hasValue ? declaration.initializer : declaration
  if (!node || ts.isExportSpecifier(node) || ts.isBindingElement(node)) return undefined
  return { file: fileOf(code.trees, node), node }
}

export function exportedNames(code: Code): NamedPlace[] {
  return [...exportsOfSolution(code)].map(([name, node]) => ({ name, place: placeOf(code, node) }))
}

/** The solution file's top-level functions, classes and variables, exported or not. */
export function declaredNames(code: Code): NamedPlace[] {
  const names = [...(code.trees.get(code.solution)?.statements ?? [])].flatMap(namesDeclaredBy)
  const byText = new Map(names.map((node) => [node.text, placeOf(code, node)]))
  return [...byText].map(([name, place]) => ({ name, place }))
}

function onlyResult(node: Node): Node | undefined {
  if (!isFunction(node) || !node.body) return undefined
  if (!ts.isBlock(node.body)) return node.body
  const [only, ...others] = returnsOf(node)
  return others.length === 0 ? only : undefined
}

/** Whether the function is written with no result: braces, and no `return` of a value. */
export function lacksResult(code: Code, functionName: string): boolean {
  const value = functionNode(code, functionName)?.node
  const node = value && unwrap(value)
  if (!node || !isFunction(node) || !node.body || !ts.isBlock(node.body)) return false
  return returnsOf(node).every(({ expression }) => !expression)
}

/** Where a comment on a function belongs: at a use of `near`, its only result, or its start. */
export function placeIn(
  code: Code,
  functionName: string,
  near: readonly string[],
): Place | undefined {
  const start = functionNamed(code, functionName)
  if (!start) return undefined
  const uses = usesBy(code, start).filter((each) => near.some((name) => isNamed(each, name)))
  // A helper that other functions share is an unlikely place for this one's fault.
  const isShared = (use: Use): boolean =>
    !start.declarations.some((own) => holds(own, use.node)) &&
    code.functions.some((other) => other.name !== functionName && usesBy(code, other).includes(use))
  const use = uses.find((each) => !isShared(each))
  const value = functionNode(code, functionName)?.node
  return placeOf(code, use?.node ?? (value && onlyResult(unwrap(value))) ?? start.declarations[0])
}

/** The exercise's other functions that this one reaches. */
export function taskFunctionsUsedBy(code: Code, functionName: string): string[] {
  const start = functionNamed(code, functionName)
  const used = new Set(start ? usesBy(code, start, true).map(({ name }) => name) : [])
  return code.functions.map(({ name }) => name).filter((n) => n !== functionName && used.has(n))
}
