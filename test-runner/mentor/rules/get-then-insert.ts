import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind, callsNamed, isDictCall, type Call } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import {
  binary,
  choiceAt,
  descendants,
  enclosing,
  expressionOf,
  holds,
  isFunction,
  isLoop,
  isWritten,
} from '../code/tree.ts'
import { bindingOf, sameCode } from '../code/values.ts'
import type { Rule } from './rule.ts'

function sameEntry(code: Code, a: Call, b: Call): boolean {
  return sameCode(code, a.data, b.data) && sameCode(code, a.args[0], b.args[0])
}

/** Whether a branch does no more than `update` can: store, remove, or leave the Dict as it is. */
function onlyEdits(code: Code, get: Call, branch: Node | undefined): boolean {
  if (!branch) return true
  const expression = expressionOf(branch)
  const value = binary(expression, '=')?.right ?? expression
  const call = callBehind(code, value)
  if (isDictCall(call, 'insert', 'remove')) return sameEntry(code, get, call)
  return sameCode(code, value, get.data)
}

/** The inserts that the value at `node` flows into. Undefined if it also serves something else. */
function insertsFedBy(code: Code, get: Call, node: Node, depth = 0): Call[] | undefined {
  for (let inner = node; depth < 5 && !isFunction(inner) && inner.parent; inner = inner.parent) {
    const { parent } = inner
    const call = code.calls.get(parent)
    if (isDictCall(call, 'insert') && call.args[1] === inner)
      return sameEntry(code, get, call) ? [call] : undefined
    const choice = choiceAt(parent)
    if (
      choice &&
      holds(inner, choice.test) &&
      [choice.yes, choice.no].every((way) => onlyEdits(code, get, way))
    )
      return []
    if (ts.isVariableDeclaration(parent)) {
      const binding = bindingOf(code, parent.name)
      if (!binding || binding.reassigned) return undefined
      const fed = binding.references.map((each) => insertsFedBy(code, get, each, depth + 1))
      return fed.every((each) => each !== undefined) ? fed.flat() : undefined
    }
    if (ts.isStatement(parent)) return undefined
  }
  return undefined
}

/** Whether the Dict or the key is given a new value between the two calls. */
function changesBetween(code: Code, get: Call, insert: Call): boolean {
  const names = [get.data, get.args[0]].flatMap((node) => (node ? descendants(node) : []))
  const writes = names.flatMap((name) => bindingOf(code, name)?.references.filter(isWritten) ?? [])
  const otherLoop = enclosing(get.node, isLoop) !== enclosing(insert.node, isLoop)
  return writes.some(({ parent }) => {
    const block = enclosing(parent, ts.isExpressionStatement)?.parent
    const isOtherBranch = block && ts.isIfStatement(ts.isBlock(block) ? block.parent : block)
    return (
      otherLoop || (get.node.end <= parent.pos && parent.end <= insert.node.pos && !isOtherBranch)
    )
  })
}

export const getThenInsert: Rule = {
  id: 'get-then-insert',
  type: 'actionable',
  find: (code) =>
    callsNamed(code, 'Dict.get', 'AssocDict.get').flatMap((get) => {
      const inserts = insertsFedBy(code, get, get.node) ?? []
      if (inserts.length === 0 || inserts.some((each) => changesBetween(code, get, each))) return []
      const covers = [get.node, ...inserts.map(({ node }) => node)]
      return [{ node: get.node, values: { better: `${get.group}.update` }, covers }]
    }),
}
