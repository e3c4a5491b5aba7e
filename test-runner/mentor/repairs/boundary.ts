import * as ts from 'typescript/ast'
import { operatorOf } from '../code/tree.ts'
import { codeSpan } from '../wording.ts'
import { replace, type Slip } from './slip.ts'

const others: Readonly<Record<string, string>> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' }

export const boundary: Slip = {
  id: 'boundary',
  suspect(_code, node) {
    const operator = operatorOf(node) ?? ''
    const other = others[operator]
    if (!other || !ts.isBinaryExpression(node)) return undefined
    const values = { test: codeSpan(node.getText()), holds: operator.endsWith('=') }
    return { node: node.operatorToken, changes: [replace(node.operatorToken, other)], values }
  },
}
