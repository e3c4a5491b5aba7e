import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Problem } from '../../compile/compiler.ts'
import type { Code } from '../code/code.ts'
import type { Values } from '../wording.ts'

/** A type error and the node that the compiler marked. */
export interface Site {
  readonly code: Code
  readonly problem: Problem
  readonly node: Node
}

export interface Diagnosis {
  /** The wording's key in wording.yaml. */
  readonly id: string
  readonly values?: Values
  /** Every other error within this node follows from the same cause. */
  readonly region?: Node
  /** Where the cause is, if not where the compiler points. */
  readonly at?: Node
}

export type Diagnose = (site: Site) => Diagnosis | undefined | Promise<Diagnosis | undefined>

/** The last link in the compiler's chain of reasons. */
export function rootReason({ text }: Problem): string {
  return text.slice(text.lastIndexOf('\n') + 1).trim()
}

/** The expression whose type does not fit, where the compiler marks a name or `return` instead. */
export function valueAt(node: Node): Node | undefined {
  if (ts.isReturnStatement(node)) return node.expression
  const { parent } = node
  if (ts.isBinaryExpression(parent) && parent.left === node) return parent.right
  return ts.isVariableDeclaration(parent) && parent.name === node ? parent.initializer : node
}

/** The value whose member the compiler marks: `point` in `point.x` and in `point[0]`. */
export function ownerOf(node: Node): Node | undefined {
  const access = [node, node.parent].find(
    (each) => ts.isPropertyAccessExpression(each) || ts.isElementAccessExpression(each),
  )
  return access?.expression
}
