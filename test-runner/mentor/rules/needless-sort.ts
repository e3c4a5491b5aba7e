import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind, callsNamed, listedIn, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { binary, literalOf, soleResult, unwrap, type FunctionNode } from '../code/tree.ts'
import { itemSortsOf, sortsOf } from '../code/types.ts'
import { bindingOf, functionOf, refersTo } from '../code/values.ts'
import { findEach, type Finding, type Rule } from './rule.ts'

const sorts = ['.sort', '.toSorted', 'Arr.sortBy']

/** Whether a function gives back its first parameter or, of a pair, the first half. */
function picksKey(
  code: Code,
  pick: FunctionNode,
  result: Node | undefined,
  index: number,
  ofPair: boolean,
): boolean {
  const name = pick.parameters[index]?.name
  if (!name || !result) return false
  if (!ofPair) return refersTo(code, result, bindingOf(code, name))
  if (ts.isArrayBindingPattern(name))
    return refersTo(code, result, bindingOf(code, name.elements[0]?.name))
  return (
    ts.isElementAccessExpression(result) &&
    literalOf(result.argumentExpression) === 0 &&
    refersTo(code, result.expression, bindingOf(code, name))
  )
}

/** Whether the sort is the library's own ascending order of the keys. */
async function sortsByKey(
  code: Code,
  sort: Call,
  keyed: Node | undefined,
  pairs: boolean,
): Promise<boolean> {
  const callback = functionOf(code, sort.args[0])
  const result = callback && soleResult(callback)
  if (sort.library) return callback !== undefined && picksKey(code, callback, result, 0, pairs)
  if (sort.args.length === 0)
    return !pairs && keyed !== undefined && String(await itemSortsOf(code, keyed)) === 'string'
  const difference = binary(result, '-')
  if (!callback || !difference) return false
  const sides = [difference.left, difference.right]
  return sides.every((side, index) => picksKey(code, callback, unwrap(side), index, pairs))
}

async function alreadySorted(code: Code, sort: Call): Promise<Finding | undefined> {
  const call = callBehind(code, sort.data)
  const isListing = ['Dict.keys', 'Dict.toList', 'SortedSet.toList'].includes(call?.name ?? '')
  const source = isListing ? call?.data : sort.data && listedIn(code, sort.data)
  if (!source) return undefined
  const inner = isListing ? call : callBehind(code, source)
  const keysCopied = inner?.name === 'Dict.keys'
  const kind = isListing || keysCopied ? inner?.group : String(await sortsOf(code, source))
  if (kind !== 'Dict' && kind !== 'SortedSet') return undefined
  const pairs = kind === 'Dict' && !keysCopied
  if (!(await sortsByKey(code, sort, source, pairs))) return undefined
  return { node: sort.head, values: { kind, before: false }, covers: [sort.head] }
}

function sortedAgain(code: Code, call: Call): Finding[] {
  const sort = callBehind(code, call.data)
  if (!sort?.data || !sorts.includes(sort.name)) return []
  // Sorting a named array in place may be for the sake of later lines.
  if (sort.name === '.sort' && !callBehind(code, sort.data) && !listedIn(code, sort.data)) return []
  return [{ node: sort.head, values: { kind: call.group, before: true }, covers: [sort.head] }]
}

export const needlessSort: Rule = {
  id: 'needless-sort',
  type: 'actionable',
  find: async (code) => [
    ...(await findEach(callsNamed(code, ...sorts), (sort) => alreadySorted(code, sort))),
    ...callsNamed(code, 'SortedSet.fromList', 'Dict.frequencies').flatMap((call) =>
      sortedAgain(code, call),
    ),
  ],
}
