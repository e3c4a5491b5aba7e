import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind, callsNamed, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { isSort } from '../code/types.ts'
import { findEach, type Finding, type Rule } from './rule.ts'

function listing(code: Code, node: Node | undefined, ...verbs: string[]): Call | undefined {
  const call = callBehind(code, node)
  return call?.library && call.group !== 'Arr' && verbs.includes(call.verb) ? call : undefined
}

function forSize(code: Code, node: ts.PropertyAccessExpression): Finding[] {
  const list =
    node.name.text === 'length' && listing(code, node.expression, 'keys', 'values', 'toList')
  return list
    ? [{ node: list.node, values: { used: list.name, better: `${list.group}.size` } }]
    : []
}

async function forMember(
  code: Code,
  { data, args: [wanted, ...others] }: Call,
): Promise<Finding | undefined> {
  const list = listing(code, data, 'keys', 'toList')
  if (!list || !wanted || others.length > 0) return undefined
  if (!(await isSort(code, wanted, 'string', 'number'))) return undefined
  return { node: list.node, values: { used: list.name, better: `${list.group}.member` } }
}

export const listForLookup: Rule = {
  id: 'list-for-lookup',
  type: 'actionable',
  find: async (code) => [
    ...(await findEach(callsNamed(code, '.includes'), (call) => forMember(code, call))),
    ...code.nodes.filter(ts.isPropertyAccessExpression).flatMap((node) => forSize(code, node)),
  ],
}
