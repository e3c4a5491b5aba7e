import * as ts from 'typescript/ast'
import { isSort } from '../code/types.ts'
import type { Slip } from './slip.ts'

export const forIn: Slip = {
  id: 'for-in',
  habit: true,
  async suspect(code, node) {
    if (!ts.isForInStatement(node)) return undefined
    const indexed = await isSort(code, node.expression, 'array', 'string')
    const collections = ['Dict', 'AssocDict', 'SortedSet', 'AssocSet', 'Map', 'Set']
    if (!indexed && !(await isSort(code, node.expression, ...collections))) return undefined
    const change = {
      within: node,
      start: node.initializer.end,
      end: node.expression.getStart(),
      text: ' of ',
    }
    return { node, changes: [change], values: { indexed }, certain: !indexed }
  },
}
