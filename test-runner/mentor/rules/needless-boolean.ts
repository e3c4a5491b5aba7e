import * as ts from 'typescript/ast'
import { choiceAt, expressionOf, literalOf, statementsOf } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { findEach, type Rule } from './rule.ts'

export const needlessBoolean: Rule = {
  id: 'needless-boolean',
  type: 'informative',
  find: (code) =>
    findEach(
      code.nodes.filter((node) => ts.isIfStatement(node) || ts.isConditionalExpression(node)),
      async (node) => {
        const choice = choiceAt(node)
        const [yes, no] = [choice?.yes, choice?.no].map((way) => literalOf(expressionOf(way)))
        if (!choice || typeof yes !== 'boolean' || no !== !yes) return undefined
        // The last of a row of checks reads best like the others.
        const siblings = statementsOf(node.parent)
        const before = siblings[siblings.indexOf(node) - 1]
        if (ts.isIfStatement(node.parent) || (before && ts.isIfStatement(before))) return undefined
        return (await isSort(code, choice.test, 'boolean'))
          ? { node, values: { negated: no } }
          : undefined
      },
    ),
}
