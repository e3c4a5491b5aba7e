import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { memberAt } from '../code/meaning.ts'
import { binary, literalOf } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { findEach, type Rule } from './rule.ts'

/** The owner of `owner[0]` and of `owner.length > 0`, and the method that asks the same. */
function questionAt(
  code: Code,
  node: Node,
): { list: Node | undefined; better: string } | undefined {
  if (ts.isElementAccessExpression(node) && literalOf(node.argumentExpression) === 0)
    return { list: node.expression, better: '.find' }
  const test = ts.isBinaryExpression(node) && binary(node, '>', '===', '!==')
  const length = test && literalOf(test.right) === 0 && memberAt(code, test.left)
  return length && length.name === 'length' ? { list: length.owner, better: '.some' } : undefined
}

export const filterForOne: Rule = {
  id: 'filter-for-one',
  type: 'informative',
  find: (code) =>
    findEach(
      code.nodes.flatMap((node) => questionAt(code, node) ?? []),
      async ({ list, better }) => {
        const call = callBehind(code, list)
        if (!call?.data || (call.name !== '.filter' && call.name !== 'Arr.filter')) return undefined
        if (!(await isSort(code, call.data, 'array'))) return undefined
        return {
          node: call.head,
          values: { better, first: better === '.find' },
          covers: [call.head],
        }
      },
    ),
}
