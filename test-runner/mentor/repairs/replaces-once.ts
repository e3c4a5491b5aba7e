import * as ts from 'typescript/ast'
import { literalOf } from '../code/tree.ts'
import { after, replace, type Slip } from './slip.ts'

export const replacesOnce: Slip = {
  id: 'replaces-once',
  habit: true,
  suspect(code, node) {
    const call = code.calls.get(node)
    const [pattern] = call?.name === '.replace' ? call.args : []
    if (!call || !pattern || call.head === node) return undefined
    if (typeof literalOf(pattern) === 'string')
      return { node: call.head, changes: [replace(call.head, 'replaceAll')] }
    const once = ts.isRegularExpressionLiteral(pattern) && !/g[a-z]*$/.test(pattern.text)
    return once ? { node: call.head, changes: [after(pattern, 'g')] } : undefined
  },
}
