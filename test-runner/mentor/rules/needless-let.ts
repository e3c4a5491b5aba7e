import * as ts from 'typescript/ast'
import { bindingOf } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import type { Rule } from './rule.ts'

export const needlessLet: Rule = {
  id: 'needless-let',
  type: 'informative',
  find: (code) =>
    code.nodes.filter(ts.isVariableStatement).flatMap(({ declarationList: list }) => {
      const [only, ...others] = list.declarations
      const binding = bindingOf(code, only?.name)
      if (!(list.flags & ts.NodeFlags.Let) || !only?.initializer || others.length > 0) return []
      if (!binding || binding.reassigned || binding.references.length === 0) return []
      return [{ node: only, values: { name: codeSpan(binding.name.text) } }]
    }),
}
