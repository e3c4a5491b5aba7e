import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind, isDictCall, listedIn, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { loopsOf } from '../code/loops.ts'
import { binary, choiceAt, enclosing, holds, isFunction, wrapped } from '../code/tree.ts'
import { bindingOf, isSteady, sameCode } from '../code/values.ts'
import type { Rule } from './rule.ts'

/** What is walked by the loop or the array callback that hands out this name or pattern. */
function walkOver(code: Code, holder: Node): Node | undefined {
  const loop = loopsOf(code).find(
    ({ item, step }) => item?.parent === holder && (!step || ts.isCallExpression(step.parent)),
  )
  if (loop) return loop.source
  if (!ts.isParameterDeclaration(holder) || !isFunction(holder.parent)) return undefined
  const call = code.calls.get(holder.parent.parent)
  const walks = /^(Arr)?\.(map|filter|flatMap|filterMap|some|every)$/.test(call?.name ?? '')
  return walks && holder.parent.parameters[0] === holder ? call?.data : undefined
}

/** Why the value is in hand already, or could be, when the key comes from a walk of the same Dict. */
function fromWalk(code: Code, get: Call): 'entry' | 'keys' | undefined {
  const declaration = bindingOf(code, get.args[0])?.declarations[0]
  if (!declaration) return undefined
  const isDict = (node: Node | undefined): boolean => sameCode(code, node, get.data)
  if (ts.isParameterDeclaration(declaration) && isFunction(declaration.parent)) {
    const call = code.calls.get(declaration.parent.parent)
    const position = declaration.parent.parameters.indexOf(declaration)
    const verbs = [
      [],
      ['map', 'filter', 'filterMap', 'removeWhen', 'partition', 'any', 'all', 'find'],
      ['foldl', 'foldr'],
    ]
    if (isDictCall(call, ...(verbs[position] ?? [])) && isDict(call.data)) return 'entry'
  }
  const pattern = declaration.parent
  const isPair = ts.isArrayBindingPattern(pattern) && pattern.elements[0] === declaration
  const source = walkOver(code, isPair ? pattern.parent : declaration)
  if (!source) return undefined
  const call = callBehind(code, source)
  if (!isPair) return isDictCall(call, 'keys') && isDict(call.data) ? 'keys' : undefined
  const walked = isDictCall(call, 'toList') ? call.data : (listedIn(code, source) ?? source)
  return isDict(walked) ? 'entry' : undefined
}

/** Whether the first call has always run by the time that the second does. */
function precedes(first: Node, second: Node): boolean {
  if (first.end > second.pos || enclosing(first, isFunction) !== enclosing(second, isFunction))
    return false
  const { parent } = wrapped(first)
  if (ts.isVariableDeclaration(parent)) return holds(parent.parent.parent.parent, second)
  const choice = ts.findAncestor(first, (node) => choiceAt(node) !== undefined)
  const { test, yes, no } = (choice && choiceAt(choice)) ?? {}
  const always = test && holds(binary(test, '&&', '||', '??')?.left ?? test, first)
  return always === true && [test, yes, no].some((way) => way && holds(way, second))
}

export const repeatedLookup: Rule = {
  id: 'repeated-lookup',
  type: 'informative',
  find(code) {
    const lookups = [...code.calls.values()].filter(
      (call) =>
        isDictCall(call, 'get', 'member') &&
        [call.data, call.args[0]].every((each) => each && isSteady(code, each)),
    )
    return lookups.flatMap((get) => {
      if (get.verb !== 'get') return []
      const earlier = lookups.find(
        (other) =>
          precedes(other.node, get.node) &&
          sameCode(code, other.data, get.data) &&
          sameCode(code, other.args[0], get.args[0]),
      )
      const reason = fromWalk(code, get) ?? earlier?.verb
      if (!reason) return []
      const values = {
        group: get.group,
        entry: reason === 'entry',
        keys: reason === 'keys',
        member: reason === 'member',
      }
      return [{ node: get.node, values }]
    })
  },
}
