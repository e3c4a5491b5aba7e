import * as ts from 'typescript/ast'
import { callsNamed } from '../code/calls.ts'
import { isSort } from '../code/types.ts'
import { findEach, type Rule } from './rule.ts'

export const mapForEffect: Rule = {
  id: 'map-for-effect',
  type: 'actionable',
  find: (code) =>
    findEach(callsNamed(code, '.map', 'Arr.map', 'Dict.map', 'AssocDict.map'), async (call) => {
      if (!call.data || !ts.isExpressionStatement(call.node.parent)) return undefined
      if (!call.library && !(await isSort(code, call.data, 'array'))) return undefined
      return { node: call.head, values: { used: call.name, better: 'loop' }, covers: [call.head] }
    }),
}
