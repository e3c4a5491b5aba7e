import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from '../code/bindings.ts'
import { callBehind, isDictCall } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { accumulatorsOf, emptyKind, loopsOf, type Loop } from '../code/loops.ts'
import {
  binary,
  choiceAt,
  descendants,
  expressionOf,
  soleResult,
  statementsOf,
} from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { bindingOf, refersTo } from '../code/values.ts'
import { findEach, type Rule } from './rule.ts'

/** The names that a walk through a dictionary gives to each key and value. */
function entryOf(code: Code, { call, item, index }: Loop): (Binding | undefined)[] {
  if (isDictCall(call, 'foldl', 'foldr')) return [index, bindingOf(code, item)]
  const parts = item && ts.isArrayBindingPattern(item) ? [...item.elements] : []
  return parts.map(({ name }) => bindingOf(code, name))
}

function copiesSome(code: Code, loop: Loop, kept: Binding): boolean {
  const [first = loop.body, ...others] = statementsOf(loop.body)
  const choice = choiceAt((loop.step && soleResult(loop.step)) ?? first)
  if (!choice || others.some((each) => each !== choice.no)) return false
  // A test that looks at what has been kept so far is more than a filter.
  if (
    descendants(choice.test).some(
      (each) => bindingOf(code, each)?.reassigned || refersTo(code, each, kept),
    )
  )
    return false

  const [key, value] = entryOf(code, loop)
  const copies = (way: Node | undefined): boolean => {
    const write = binary(expressionOf(way), '=')
    const call = callBehind(code, write?.right ?? expressionOf(way))
    return (
      (loop.accumulator !== undefined || refersTo(code, write?.left, kept)) &&
      isDictCall(call, 'insert') &&
      refersTo(code, call.data, kept) &&
      refersTo(code, call.args[0], key) &&
      refersTo(code, call.args[1], value)
    )
  }
  const skips = (way: Node | undefined): boolean =>
    loop.accumulator ? refersTo(code, expressionOf(way), kept) : !way
  return (copies(choice.yes) && skips(choice.no)) || (copies(choice.no) && skips(choice.yes))
}

export const loopIsFilter: Rule = {
  id: 'loop-is-filter',
  type: 'actionable',
  find: (code) =>
    findEach(loopsOf(code), async (loop) => {
      const kept = accumulatorsOf(code, loop).find(({ binding }) => copiesSome(code, loop, binding))
      const kind = kept && emptyKind(code, kept.initial)
      if (!kind || !loop.source) return undefined
      const listed = callBehind(code, loop.source)?.name === `${kind}.toList`
      if (!listed && loop.call?.group !== kind && !(await isSort(code, loop.source, kind)))
        return undefined
      return {
        node: loop.head,
        values: { better: `${kind}.filter` },
        covers: [loop.node, loop.body],
      }
    }),
}
