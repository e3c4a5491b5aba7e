import * as ts from 'typescript/ast'
import { isFunction, returnsOf } from '../code/tree.ts'
import { replace, type Slip } from './slip.ts'

export const returnInForEach: Slip = {
  id: 'return-in-for-each',
  suspect(code, node) {
    const call = code.calls.get(node)
    const [callback] =
      call?.name === '.forEach' && ts.isExpressionStatement(node.parent) ? call.args : []
    if (!call?.data || !callback || !isFunction(callback) || !callback.body) return undefined
    const [item, index] = callback.parameters.map(({ name }) => name.getText())
    const exits = returnsOf(callback)
    const [first] = exits
    if (!first || !item || !exits.every(({ expression }) => expression)) return undefined
    const items = call.data.getText()
    const head = index ? `[${index}, ${item}] of (${items}).entries()` : `${item} of ${items}`
    return {
      node: first,
      changes: [replace(node.parent, `for (let ${head}) ${callback.body.getText()}`)],
    }
  },
}
