import * as ts from 'typescript/ast'
import { sortsOf } from '../code/types.ts'
import { findEach, type Rule } from './rule.ts'

export const nonNullAssertion: Rule = {
  id: 'non-null-assertion',
  type: 'informative',
  find: (code) =>
    findEach(code.nodes.filter(ts.isNonNullExpression), async (node) => {
      // On `items[0]` it claims nothing here, and other compiler settings ask for it.
      const sorts = await sortsOf(code, node.expression)
      const missing = sorts.find((sort) => sort === 'undefined' || sort === 'null')
      return missing ? { node, offset: node.end - 1, values: { missing } } : undefined
    }),
}
