import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from '../code/bindings.ts'
import type { Code } from '../code/code.ts'
import { accumulatorsOf, emptyKind, loopsOf, type Loop } from '../code/loops.ts'
import { binary, enclosing, holds, isAccess, isFunction, isWritten, wrapped } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { refersTo } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import { findEach, type Rule } from './rule.ts'

/** The expression that copies this collection in order to add to it. */
function copyAround(code: Code, reference: Node): Node | undefined {
  const { parent } = wrapped(reference)
  const holder = parent.parent
  if (
    ts.isSpreadElement(parent) &&
    ts.isArrayLiteralExpression(holder) &&
    holder.elements.length > 1
  )
    return ts.isNewExpression(holder.parent) ? holder.parent : holder
  if (ts.isSpreadAssignment(parent) && ts.isObjectLiteralExpression(holder)) {
    // A record with fixed fields never grows, so copying it costs the same on every step.
    const grows = holder.properties.some(
      (each) => !ts.isSpreadAssignment(each) && ts.isComputedPropertyName(each.name),
    )
    return grows ? holder : undefined
  }
  return code.calls.get(holder)?.name === '.concat' && isAccess(parent) ? holder : undefined
}

/** Whether the value becomes the accumulator of the next step. */
function isCarried(code: Code, loop: Loop, value: Node, accumulator: Binding): boolean {
  let node = wrapped(value)
  while (ts.isConditionalExpression(node.parent) && node.parent.condition !== node)
    node = wrapped(node.parent)
  if (refersTo(code, binary(node.parent, '=')?.left, accumulator)) return true
  const isResult = node === loop.body || ts.isReturnStatement(node.parent)
  return accumulator === loop.accumulator && isResult && enclosing(node, isFunction) === loop.step
}

function copyIn(code: Code, loop: Loop, accumulator: Binding): Node | undefined {
  const references = accumulator.references.filter((each) => holds(loop.body, each))
  // A version that is handed on may be kept, and then each step needs a copy of its own.
  const handedOn = references.some((each) => {
    const { parent } = wrapped(each)
    const read = isAccess(parent) || ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)
    return !read && !isWritten(each) && !isCarried(code, loop, each, accumulator)
  })
  const copies = references.flatMap((each) => copyAround(code, each) ?? [])
  // One that is also emptied or cut back may stay short.
  const writes = references.filter(isWritten).map((each) => wrapped(each).parent)
  if (handedOn || !writes.every((write) => copies.some((copy) => holds(write, copy))))
    return undefined
  return copies.find((copy) => isCarried(code, loop, copy, accumulator))
}

export const accumulatingSpread: Rule = {
  id: 'accumulating-spread',
  type: 'actionable',
  find: (code) =>
    findEach(
      loopsOf(code).flatMap((loop) =>
        accumulatorsOf(code, loop).map((each) => ({ loop, ...each })),
      ),
      async ({ loop, binding, initial }) => {
        const node = copyIn(code, loop, binding)
        if (!node || (await isSort(code, initial, 'string'))) return undefined
        const record = ts.isObjectLiteralExpression(node)
        // A record that starts with its keys may never gain one.
        if (record && emptyKind(code, initial) !== 'Object') return undefined
        const list = !record && !ts.isNewExpression(node)
        return { node, values: { name: codeSpan(binding.name.text), list }, covers: [node] }
      },
    ),
}
