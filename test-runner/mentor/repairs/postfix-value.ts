import * as ts from 'typescript/ast'
import { binary, operatorOf } from '../code/tree.ts'
import { codeSpan } from '../wording.ts'
import { replace, type Slip } from './slip.ts'

export const postfixValue: Slip = {
  id: 'postfix-value',
  habit: true,
  suspect(_code, node) {
    if (!ts.isPostfixUnaryExpression(node)) return undefined
    const { parent } = node
    if (ts.isExpressionStatement(parent) || ts.isForStatement(parent) || binary(parent, ','))
      return undefined
    const changes = [replace(node, ` ${operatorOf(node)}${node.operand.getText()}`)]
    return { node, changes, values: { step: codeSpan(node.getText()) } }
  },
}
