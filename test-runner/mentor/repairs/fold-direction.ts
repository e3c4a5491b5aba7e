import * as ts from 'typescript/ast'
import { isFold } from '../code/loops.ts'
import { unwrap } from '../code/tree.ts'
import { replace, type Slip } from './slip.ts'

const opposites: Readonly<Record<string, string>> = {
  foldl: 'foldr',
  foldr: 'foldl',
  reduce: 'reduceRight',
  reduceRight: 'reduce',
}

export const foldDirection: Slip = {
  id: 'fold-direction',
  suspect(code, node) {
    const call = code.calls.get(node)
    if (!call || !isFold(call) || !ts.isCallExpression(node)) return undefined
    const callee = unwrap(node.expression)
    if (!ts.isPropertyAccessExpression(callee)) return undefined
    const values = { name: call.name, forwards: call.verb === 'foldl' || call.verb === 'reduce' }
    return { node: call.head, changes: [replace(callee.name, opposites[call.verb] ?? '')], values }
  },
}
