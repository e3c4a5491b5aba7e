// Following a name to the value that it was given, so that naming a step changes no comment.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from './bindings.ts'
import { meaningOf, type Names } from './meaning.ts'
import { descendants, isFunction, operatorOf, unwrap, type FunctionNode } from './tree.ts'

export function bindingOf(names: Names, node: Node | undefined): Binding | undefined {
  return node && names.bindings.get(unwrap(node))
}

/** What a variable starts as. */
export function initialOf(binding: Binding | undefined): Node | undefined {
  const declaration = binding?.declarations[0]
  const initial = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
  return initial ? unwrap(initial) : undefined
}

/** The expression behind a name that is never reassigned, or else the expression itself. */
export function valueOf(
  names: Names,
  expression: Node,
  follow: (binding: Binding) => boolean = () => true,
): Node {
  let node = unwrap(expression)
  for (let steps = 0; steps < 20; steps++) {
    const binding = names.bindings.get(node)
    const initial = binding && !binding.reassigned && follow(binding) && initialOf(binding)
    if (!initial) break
    node = initial
  }
  return node
}

/** As `valueOf`, through names that nothing else uses. Nothing can have changed such a value. */
export function unsharedValueOf(names: Names, expression: Node): Node {
  return valueOf(names, expression, ({ references }) => references.length === 1)
}

/** The student's function that an expression is, or names. */
export function functionOf(names: Names, node: Node | undefined): FunctionNode | undefined {
  if (!node || bindingOf(names, node)?.reassigned) return undefined
  const meaning = meaningOf(names, node)
  const source = meaning?.from === 'own' ? meaning.declaration : node
  const holdsValue = ts.isVariableDeclaration(source) || ts.isPropertyAssignment(source)
  const value = unwrap((holdsValue && source.initializer) || source)
  return isFunction(value) ? value : undefined
}

export function parameterOf(names: Names, owner: FunctionNode, index: number): Binding | undefined {
  return bindingOf(names, owner.parameters[index]?.name)
}

export function refersTo(names: Names, node: Node | undefined, to: Binding | undefined): boolean {
  return to !== undefined && bindingOf(names, node) === to
}

/** What tells a node from another of its kind, apart from its children. */
export function labelOf(node: Node): string {
  const text = (node as { text?: unknown }).text
  return `${node.kind}:${typeof text === 'string' ? text : (operatorOf(node) ?? '')}`
}

/** Whether two expressions are written alike, with each name meaning the same in both. */
export function sameCode(names: Names, a: Node | undefined, b: Node | undefined): boolean {
  if (!a || !b) return false
  const [left = [], right = []] = [a, b].map((node) => descendants(unwrap(node)))
  const alike = (node: Node, other: Node | undefined): boolean =>
    other !== undefined &&
    labelOf(node) === labelOf(other) &&
    names.bindings.get(node) === names.bindings.get(other)
  return left.length === right.length && left.every((node, index) => alike(node, right[index]))
}

/** Whether an expression has one value wherever it stands: no calls, and no reassigned names. */
export function isSteady(names: Names, node: Node): boolean {
  return descendants(node).every(
    (each) => !ts.isCallExpression(each) && !names.bindings.get(each)?.reassigned,
  )
}
