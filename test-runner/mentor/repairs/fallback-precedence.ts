import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { binary, literalOf, operatorOf } from '../code/tree.ts'
import { after, before, type Slip } from './slip.ts'

const tighter = ['+', '-', '*', '/', '<', '>', '<=', '>=', '===', '!==']

/** The operand that stands next to the fallback's operator, and the operator on its other side. */
function neighbour(
  start: Node,
  side: 'left' | 'right',
): { operand: Node; operator: string } | undefined {
  let found
  for (let node = start; ts.isBinaryExpression(node) && binary(node, ...tighter); node = node[side])
    found = { operand: node[side], operator: operatorOf(node) ?? '' }
  return found
}

export const fallbackPrecedence: Slip = {
  id: 'fallback-precedence',
  habit: true,
  suspect(_code, node) {
    if (!ts.isBinaryExpression(node) || !binary(node, '??', '||')) return undefined
    const [left, right] = [neighbour(node.left, 'right'), neighbour(node.right, 'left')]
    const { operator } = right ?? left ?? {}
    // `a < b || c < d` joins two conditions, and is no fallback.
    if (!operator || literalOf(right?.operand ?? node.right) === undefined || (left && right))
      return undefined
    return {
      node: node.operatorToken,
      changes: [before(left?.operand ?? node.left, '('), after(right?.operand ?? node.right, ')')],
      values: { fallback: operatorOf(node), operator },
    }
  },
}
