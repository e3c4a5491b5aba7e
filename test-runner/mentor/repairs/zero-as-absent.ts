import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { knownName } from '../code/meaning.ts'
import {
  binary,
  choiceAt,
  isFunction,
  negatedIn,
  operatorOf,
  soleResult,
  unwrap,
} from '../code/tree.ts'
import { itemSortsOf, sortsOf } from '../code/types.ts'
import { after, before, replace, type Slip, type Suspect } from './slip.ts'

/** The value whose truth decides something at this node. */
function testedAt(code: Code, node: Node): Node | undefined {
  const callback =
    isFunction(node) &&
    /^(\w*\.filter|\.some|\.every)$/.test(code.calls.get(node.parent)?.name ?? '')
  if (callback) return soleResult(node)
  return choiceAt(node)?.test ?? negatedIn(node) ?? binary(node, '&&', '||', '||=')?.left
}

/** What counts as false, though it is there, among the values that an expression may have. */
function falsyIn(sorts: readonly string[]): string | undefined {
  const named = { number: '`0`', string: 'an empty string', other: '`0` or an empty string' }
  return Object.entries(named).find(([sort]) => sorts.includes(sort))?.[1]
}

async function filteredByBoolean(
  code: Code,
  { data, args: [keep] }: Call,
): Promise<Suspect | undefined> {
  if (!data || !keep || knownName(code, keep) !== 'Boolean') return undefined
  const sorts = await itemSortsOf(code, data)
  const falsy = sorts.includes('undefined') && falsyIn(sorts)
  const changes = [replace(keep, '(each) => each != null')]
  return falsy ? { node: keep, changes, values: { falsy, fallback: false } } : undefined
}

export const zeroAsAbsent: Slip = {
  id: 'zero-as-absent',
  habit: true,
  async suspect(code, node) {
    const call = code.calls.get(node)
    if (call?.verb === 'filter') return filteredByBoolean(code, call)
    const tested = unwrap(node) === node && testedAt(code, node)
    if (
      !tested ||
      negatedIn(unwrap(tested)) ||
      binary(tested, '&&', '===', '!==', '<', '>', '<=', '>=')
    )
      return undefined
    const sorts = await sortsOf(code, tested)
    // The type of `items[index]` does not admit that it may be missing.
    const mayBeAbsent =
      sorts.includes('undefined') ||
      sorts.includes('null') ||
      ts.isElementAccessExpression(unwrap(tested))
    const falsy = mayBeAbsent && falsyIn(sorts)
    if (!falsy) return undefined
    const or = binary(node, '||', '||=')
    if (!or)
      return {
        node: tested,
        changes: [before(tested, '(('), after(tested, ') != null)')],
        values: { falsy, fallback: false },
      }
    const text =
      operatorOf(or) === '||='
        ? `${or.left.getText()} ??= ${or.right.getText()}`
        : `((${or.left.getText()}) ?? (${or.right.getText()}))`
    return {
      node: or.operatorToken,
      changes: [replace(or, text)],
      values: { falsy, fallback: true },
    }
  },
}
