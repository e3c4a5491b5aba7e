import * as ts from 'typescript/ast'
import { callBehind, callsNamed, listedIn } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { soleResult, type FunctionNode } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { bindingOf, functionOf, refersTo } from '../code/values.ts'
import { findEach, type Rule } from './rule.ts'

/** Whether a callback on pairs gives back a pair with the same key. */
function keepsKey(code: Code, callback: FunctionNode): boolean {
  const [pattern, pair] = [callback.parameters[0]?.name, soleResult(callback)]
  if (!pattern || !pair || !ts.isArrayBindingPattern(pattern) || !ts.isArrayLiteralExpression(pair))
    return false
  return refersTo(code, pair.elements[0], bindingOf(code, pattern.elements[0]?.name))
}

export const dictRoundTrip: Rule = {
  id: 'dict-round-trip',
  type: 'actionable',
  find: (code) =>
    findEach(
      callsNamed(code, 'Dict.fromList', 'AssocDict.fromList'),
      async ({ data, group, node }) => {
        const middle = callBehind(code, data)
        const callback = functionOf(code, middle?.args[0])
        if (!middle?.data || !callback || callback.parameters.length > 1) return undefined
        const maps = /^(Arr)?\.map$/.test(middle.name) && keepsKey(code, callback)
        if (!maps && !/^(Arr)?\.filter$/.test(middle.name)) return undefined
        const spread = listedIn(code, middle.data)
        const fromDict = spread
          ? await isSort(code, spread, group)
          : callBehind(code, middle.data)?.name === `${group}.toList`
        const values = { better: `${group}.${middle.verb}` }
        return fromDict ? { node: middle.head, values, covers: [node, middle.head] } : undefined
      },
    ),
}
