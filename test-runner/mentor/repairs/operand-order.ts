import * as ts from 'typescript/ast'
import { isDictCall } from '../code/calls.ts'
import { replace, swap, type Slip, type Suspect } from './slip.ts'

function swappedSpreads({ properties }: ts.ObjectLiteralExpression): Suspect | undefined {
  const [a, b, ...others] = properties
  if (!a || !b || others.length > 0 || !ts.isSpreadAssignment(b)) return undefined
  return { node: b, changes: swap(a, b), values: { name: false } }
}

export const operandOrder: Slip = {
  id: 'operand-order',
  suspect(code, node) {
    if (ts.isObjectLiteralExpression(node)) return swappedSpreads(node)
    const call = code.calls.get(node)
    if (!call?.library || !ts.isCallExpression(node)) return undefined
    if (call.verb !== 'diff' && !isDictCall(call, 'union', 'intersect')) return undefined
    const [a, b] = node.arguments
    if (!a) return undefined
    const asStep = `((piped$) => ${node.expression.getText()}(${a.getText()}, piped$))`
    const values = { name: call.name, diff: call.verb === 'diff' }
    return { node, changes: b ? swap(a, b) : [replace(node, asStep)], values }
  },
}
