import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import {
  descendants,
  enclosing,
  isAccess,
  isFunction,
  isWritten,
  returnsOf,
  statementsOf,
  unwrap,
} from '../code/tree.ts'
import { sortsOf } from '../code/types.ts'
import { bindingOf, functionOf } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import { before, replace, type Change, type Slip } from './slip.ts'

const collections = ['Dict', 'AssocDict', 'SortedSet', 'AssocSet']
const copyingMethods =
  /^\.(toSorted|toReversed|toSpliced|with|concat|map|filter|flatMap|flat|slice|trim\w*|replace\w*|to(Lower|Upper)Case|pad\w+|union|intersection|difference)$/

/** Whether nothing takes the value: it is a statement, or what a `forEach` callback gives back. */
function isDropped(code: Code, node: Node): boolean {
  const { parent } = node
  if (ts.isExpressionStatement(parent)) {
    // At the end of a function that never returns, what is missing is the `return`.
    const owner = parent.parent.parent
    const ends = isFunction(owner) && statementsOf(parent.parent).at(-1) === parent
    return !ends || returnsOf(owner).length > 0 || code.calls.get(owner.parent)?.name === '.forEach'
  }
  const callback = ts.isReturnStatement(parent) ? enclosing(parent, isFunction) : parent
  return (
    callback !== undefined &&
    isFunction(callback) &&
    code.calls.get(callback.parent)?.name === '.forEach'
  )
}

/** What a call, or a chain of them, starts from. */
function originOf(code: Code, call: Node): Node | undefined {
  let node: Node | undefined = call
  while (node && ts.isCallExpression(node)) {
    const data: Node | undefined = code.calls.get(node)?.data ?? node.arguments[0]
    node = data && unwrap(data)
  }
  return node && (ts.isIdentifier(node) || isAccess(node)) ? node : undefined
}

function hasEffects(code: Code, call: ts.CallExpression): boolean {
  const callbacks = [call.expression, ...call.arguments].map(
    (each) => functionOf(code, each) ?? each,
  )
  return callbacks
    .flatMap((each) => descendants(each))
    .some((node) => {
      const mutates = /^(\.(push|unshift|pop|shift|splice|set|add|delete)|console\..*)$/
      const isTarget = (ts.isIdentifier(node) || isAccess(node)) && isWritten(node)
      const isUnknownCall = node !== call && ts.isCallExpression(node) && !code.calls.has(node)
      return (
        isTarget ||
        isUnknownCall ||
        ts.isThrowStatement(node) ||
        mutates.test(code.calls.get(node)?.name ?? '')
      )
    })
}

function makeAssignable(code: Code, target: Node): Change[] {
  const declaration = bindingOf(code, target)?.declarations[0]
  const isVariable =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))
  const list =
    isVariable &&
    ts.findAncestor(declaration, (each) => ts.isVariableDeclarationList(each) || isFunction(each))
  if (!list || !ts.isVariableDeclarationList(list) || !(list.flags & ts.NodeFlags.Const)) return []
  return [{ ...replace(list, 'let'), end: list.getStart() + 'const'.length }]
}

export const droppedResult: Slip = {
  id: 'dropped-result',
  habit: true,
  async suspect(code, node) {
    if (!ts.isCallExpression(node) || !isDropped(code, node)) return undefined
    const call = code.calls.get(node)
    const target = originOf(code, node)
    const isMethod = copyingMethods.test(call?.name ?? '')
    if (!target || (call && !call.library && call.name !== 'pipe' && !isMethod)) return undefined
    const [result = '', origin] = (
      await Promise.all([node, target].map((each) => sortsOf(code, each)))
    ).map(String)
    // The student's own function may well change an array. It cannot change one of ours.
    const sorts = call ? [...collections, 'array', 'string', 'Set'] : collections
    if (result !== origin || !sorts.includes(result)) return undefined
    const name = call?.name ?? node.expression.getText()
    return {
      node: call?.head ?? node,
      changes: [...makeAssignable(code, target), before(node, `${target.getText()} = `)],
      values: { name: codeSpan(name), target: codeSpan(target.getText()) },
      certain: !hasEffects(code, node),
    }
  },
}
