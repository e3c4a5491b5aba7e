import * as ts from 'typescript/ast'
import { variableOf } from '../code/loops.ts'
import { literalOf } from '../code/tree.ts'
import { replace, type Slip } from './slip.ts'

export const loopStartsAtOne: Slip = {
  id: 'loop-starts-at-one',
  suspect(_code, node) {
    const start = ts.isForStatement(node) ? variableOf(node)?.initializer : undefined
    return start && literalOf(start) === 1
      ? { node: start, changes: [replace(start, '0')] }
      : undefined
  },
}
