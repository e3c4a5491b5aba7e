import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import { isFold } from '../code/loops.ts'
import { isFunction, statementsOf, unwrap } from '../code/tree.ts'
import { parameterOf } from '../code/values.ts'
import { after, before, type Slip } from './slip.ts'

/** The statements with which a function can end. */
function endsOf(body: Node): Node[] {
  const ends: Node[] = []
  const waiting = [body]
  for (const node of waiting) {
    const last = statementsOf(node).at(-1)
    if (last && ts.isIfStatement(last))
      waiting.push(last.thenStatement, ...(last.elseStatement ? [last.elseStatement] : []))
    else if (last) ends.push(last)
  }
  return ends
}

function isValue(code: Code, statement: Node): statement is ts.ExpressionStatement {
  if (!ts.isExpressionStatement(statement)) return false
  const node = unwrap(statement.expression)
  const assigns = ts.isBinaryExpression(node) && ts.isAssignmentOperator(node.operatorToken.kind)
  const acts = /^(\.(push|forEach)|console\..*)$/.test(code.calls.get(node)?.name ?? '')
  return !assigns && !acts && !ts.isPostfixUnaryExpression(node)
}

export const missingReturn: Slip = {
  id: 'missing-return',
  habit: true,
  suspect(code, node) {
    if (!isFunction(node) || !node.body || !ts.isBlock(node.body)) return undefined
    const host = code.calls.get(node.parent)
    if (host?.name === '.forEach' || node.type?.kind === ts.SyntaxKind.VoidKeyword) return undefined
    const ends = endsOf(node.body)
    const [first, ...others] = ends.filter((each) => isValue(code, each))
    if (first) {
      const changes = [first, ...others].map((each) => before(each, 'return '))
      return { node: first, changes, values: { fold: false } }
    }
    const [accumulator, last] = [parameterOf(code, node, 0), node.body.statements.at(-1)]
    if (!host || !isFold(host) || !accumulator || !last || ts.isReturnStatement(last))
      return undefined
    return {
      node,
      changes: [after(last, `; return ${accumulator.name.text};`)],
      values: { fold: true },
    }
  },
}
