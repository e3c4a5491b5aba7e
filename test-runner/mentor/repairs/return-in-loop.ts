import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { descendants, holds, isLoop, statementsOf } from '../code/tree.ts'
import { bindingOf } from '../code/values.ts'
import { after, before, replace, type Slip } from './slip.ts'

/** The `return` that every round of the loop comes to, unless it has returned already. */
function finalReturn(body: Node): ts.ReturnStatement | undefined {
  let last = statementsOf(body).at(-1)
  while (last && ts.isIfStatement(last))
    last = last.elseStatement && statementsOf(last.elseStatement).at(-1)
  return last && ts.isReturnStatement(last) ? last : undefined
}

export const returnInLoop: Slip = {
  id: 'return-in-loop',
  suspect(code, node) {
    const exit = isLoop(node) ? finalReturn(node.statement) : undefined
    const result = exit?.expression
    if (!exit || !result) return undefined
    const isLocal = (each: Node): boolean =>
      bindingOf(code, each)?.declarations.some((own) => holds(node, own)) ?? false
    if (descendants(result).some(isLocal)) return undefined
    const changes = [
      before(node, '{'),
      replace(exit, '{}'),
      after(node, `; return ${result.getText()} }`),
    ]
    return { node: exit, changes }
  },
}
