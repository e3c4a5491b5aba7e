import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Rule } from './rule.ts'

/** In `extends (...args: any[]) => any` and in conditional types, `unknown` does not do the job. */
function isPattern(node: Node): boolean {
  return (
    ts.findAncestor(
      node,
      (each) => ts.isTypeParameterDeclaration(each) || ts.isConditionalTypeNode(each),
    ) !== undefined
  )
}

export const explicitAny: Rule = {
  id: 'explicit-any',
  type: 'actionable',
  wholeFile: 'also',
  find({ typeNodes, exercise }) {
    const stub = exercise.sources[exercise.files.solution[0]] ?? ''
    const cameWithStub = (node: Node): boolean => {
      const holder = ts.findAncestor(node, (each) => !ts.isTypeNode(each)) ?? node
      return stub.includes(holder.getSourceFile().text.slice(holder.getStart(), node.end))
    }
    return typeNodes
      .filter(
        (node) => node.kind === ts.SyntaxKind.AnyKeyword && !isPattern(node) && !cameWithStub(node),
      )
      .map((node) => ({ node }))
  },
}
