import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import { knownName } from '../code/meaning.ts'
import { hasModifier } from '../code/modules.ts'
import { descendants, enclosing, isFunction, soleResult, type FunctionNode } from '../code/tree.ts'
import { bindingOf, functionOf, refersTo } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import type { Rule } from './rule.ts'

const takesOne = [
  'Number',
  'String',
  'Boolean',
  'Math.abs',
  'Math.floor',
  'Math.ceil',
  'Math.round',
]
const arrayHosts = /^\.(map|filter|flatMap|some|every|find|findIndex|forEach|reduce|sort|toSorted)$/

/** Whether the function would ignore any further arguments, and keep its type when passed by name. */
function safeToPass(code: Code, callee: Node, count: number): boolean {
  if (count === 1 && takesOne.includes(knownName(code, callee) ?? '')) return true
  const target = ts.isIdentifier(callee) ? functionOf(code, callee) : undefined
  if (!target || target.typeParameters || target.parameters.length !== count) return false
  if ((bindingOf(code, callee)?.declarations.length ?? 0) > 1) return false
  return (
    target.parameters.every(({ dotDotDotToken }) => !dotDotDotToken) &&
    !descendants(target).some((node) => ts.isIdentifier(node) && node.text === 'arguments')
  )
}

function wrappedBy(code: Code, lambda: FunctionNode): Node | undefined {
  const call = soleResult(lambda)
  const { parameters, type } = lambda
  if (!call || !ts.isCallExpression(call) || call.typeArguments || parameters.length === 0)
    return undefined
  if ((type && ts.isTypePredicateNode(type)) || hasModifier(lambda, ts.SyntaxKind.AsyncKeyword))
    return undefined
  const handsOn =
    call.arguments.length === parameters.length &&
    parameters.every(({ name, initializer, dotDotDotToken }, index) => {
      const argument = call.arguments[index]
      return (
        !initializer &&
        !dotDotDotToken &&
        argument &&
        ts.isIdentifier(argument) &&
        refersTo(code, argument, bindingOf(code, name))
      )
    })
  return handsOn && safeToPass(code, call.expression, parameters.length)
    ? call.expression
    : undefined
}

export const passThroughLambda: Rule = {
  id: 'pass-through-lambda',
  type: 'informative',
  find: (code) =>
    [...code.calls.values()]
      .filter(({ library, name }) => library || name === 'pipe' || arrayHosts.test(name))
      .flatMap(({ args }) => args.filter(isFunction))
      .flatMap((lambda) => {
        // Outside a function, the name may not have its value yet.
        const callee = enclosing(lambda, isFunction) && wrappedBy(code, lambda)
        return callee ? [{ node: lambda, values: { name: codeSpan(callee.getText()) } }] : []
      }),
}
