import type { Node } from 'typescript/ast'
import { callBehind, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { binary, choiceAt, expressionOf, negatedIn } from '../code/tree.ts'
import { sameCode } from '../code/values.ts'
import type { Rule } from './rule.ts'

function guardedRemoval(code: Code, node: Node): Call | undefined {
  const choice = choiceAt(node)
  if (!choice) return undefined
  const negated = negatedIn(choice.test)
  const check = callBehind(code, negated ?? choice.test)
  if (!check?.library || check.verb !== 'member') return undefined
  const [present, absent] = negated ? [choice.no, choice.yes] : [choice.yes, choice.no]
  const write = binary(expressionOf(present), '=')
  const removal = callBehind(code, write?.right ?? expressionOf(present))
  if (removal?.name !== `${check.group}.remove`) return undefined
  const unchanged = write
    ? !absent && sameCode(code, write.left, check.data)
    : sameCode(code, expressionOf(absent), check.data)
  const sameEntry =
    sameCode(code, removal.data, check.data) && sameCode(code, removal.args[0], check.args[0])
  return unchanged && sameEntry ? removal : undefined
}

export const checkBeforeRemove: Rule = {
  id: 'check-before-remove',
  type: 'informative',
  find: (code) =>
    code.nodes.flatMap((node) => {
      const removal = guardedRemoval(code, node)
      return removal ? [{ node, values: { used: removal.name } }] : []
    }),
}
