// Runs one step of a loop on a pretend collection of one entry, to see what the step stores there.
// It knows only the few operations that counting and grouping need, and gives up on any other.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from '../../code/bindings.ts'
import type { Code } from '../../code/code.ts'
import { knownName } from '../../code/meaning.ts'
import {
  descendants,
  isFunction,
  isWritten,
  operatorOf,
  statementsOf,
  unwrap,
} from '../../code/tree.ts'
import { bindingOf, functionOf, labelOf } from '../../code/values.ts'
import { giveUp, isStore, item, type Machine, type Store, type Value } from './machine.ts'
import { storeCall } from './store-calls.ts'

export interface Run {
  readonly code: Code
  readonly variables: Map<Binding, Value>
  /** Whether a node is the current item, as `items[index]` is. */
  readonly isItem: (node: Node) => boolean
  key?: { readonly value: string; readonly node: Node }
  fuel: number
}

function at(run: Run, owner: Node | undefined, node: Node | undefined): Store {
  const [store, value] = [evaluate(run, owner), node && termOf(run, unwrap(node))]
  if (!node || !isStore(store) || typeof value !== 'string' || !value.includes(item)) giveUp()
  run.key ??= { value, node }
  return run.key.value === value ? store : giveUp()
}

function truth(value: Value): boolean {
  return typeof value === 'string' ? giveUp() : Boolean(value)
}

function add(left: Value, right: Value): number {
  return typeof left === 'number' && typeof right === 'number' ? left + right : giveUp()
}

/** A name for an expression that depends on the item and on nothing that the loop changes. */
function termOf(run: Run, root: Node): string | undefined {
  if (run.isItem(root)) return item
  const nodes = descendants(root, (node) => !run.isItem(node))
  const parts = nodes.map((node) => {
    const binding = run.code.bindings.get(node)
    if (run.isItem(node)) return item
    if (binding?.reassigned || (ts.isExpression(node) && isWritten(node))) return undefined
    return binding && run.variables.has(binding) ? run.variables.get(binding) : labelOf(node)
  })
  if (!parts.every((part) => typeof part === 'string')) return undefined
  return parts.some((part) => part.includes(item)) ? parts.join(' ') : undefined
}

export function give(run: Run, name: Node | undefined, value: Value): void {
  if (!name) return
  const whole = bindingOf(run.code, name)
  if (whole) return void run.variables.set(whole, value)
  for (const part of descendants(name)) {
    const binding = run.code.bindings.get(part)
    if (binding?.name !== part) continue
    run.variables.set(binding, typeof value === 'string' ? `${value}.${part.pos}` : giveUp())
  }
}

function assign(run: Run, target: Node, value: Value): Value {
  const node = unwrap(target)
  const binding = run.code.bindings.get(node)
  if (ts.isElementAccessExpression(node))
    at(run, node.expression, node.argumentExpression).entry = value
  else if (binding && run.variables.has(binding)) run.variables.set(binding, value)
  else giveUp()
  return value
}

function evaluateBinary(run: Run, node: ts.BinaryExpression): Value {
  const operator = operatorOf(node) ?? ''
  if (operator === 'in') return at(run, node.right, node.left).entry !== undefined
  if (operator === '=') return assign(run, node.left, evaluate(run, node.right))
  const left = evaluate(run, node.left)
  const right = (): Value => evaluate(run, node.right)
  if (/^[=!]==?$/.test(operator)) {
    const other = right()
    if (left !== undefined && other !== undefined) giveUp()
    if (typeof (left ?? other) === 'string') giveUp()
    return (left === other) === operator.startsWith('=')
  }
  const base = operator.replace(/=$/, '')
  if (!['+', '??', '||'].includes(base) || typeof left === 'string') giveUp()
  const value =
    base === '+' ? add(left, right()) : base === '??' ? (left ?? right()) : left || right()
  return base === operator ? value : assign(run, node.left, value)
}

function evaluateCall(run: Run, node: Node): Value {
  const call = run.code.calls.get(node)
  const machine: Machine = {
    value: (each) => evaluate(run, each),
    apply: (callee, ...args) => apply(run, callee, args),
    at: (store, key) => at(run, store, key),
  }
  if (call) return storeCall(machine, call)
  if (!ts.isCallExpression(node)) giveUp()
  return apply(run, node.expression, node.arguments.map(machine.value))
}

function evaluateObject(run: Run, { properties }: ts.ObjectLiteralExpression): Store {
  const [copy, entry, ...others] = properties
  if (!copy || !entry || others.length > 0) giveUp()
  if (!ts.isSpreadAssignment(copy) || !ts.isPropertyAssignment(entry)) giveUp()
  at(
    run,
    copy.expression,
    ts.isComputedPropertyName(entry.name) ? entry.name.expression : undefined,
  )
  return { entry: evaluate(run, entry.initializer) }
}

function evaluate(run: Run, expression: Node | undefined): Value {
  if (!expression || run.fuel-- < 0) giveUp()
  const node = unwrap(expression)
  const binding = run.code.bindings.get(node)
  if (binding && run.variables.has(binding)) return run.variables.get(binding)
  if (ts.isNumericLiteral(node)) return Number(node.text)
  if (knownName(run.code, node) === 'undefined') return undefined
  if (ts.isArrayLiteralExpression(node))
    return [...node.elements].flatMap((each) => {
      if (!ts.isSpreadElement(each)) return [evaluate(run, each)]
      const items = evaluate(run, each.expression)
      return Array.isArray(items) ? items : giveUp()
    })
  const term = termOf(run, node)
  if (term !== undefined) return term
  if (ts.isBinaryExpression(node)) return evaluateBinary(run, node)
  if (ts.isConditionalExpression(node))
    return evaluate(run, truth(evaluate(run, node.condition)) ? node.whenTrue : node.whenFalse)
  if (ts.isElementAccessExpression(node))
    return at(run, node.expression, node.argumentExpression).entry
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(run, node)
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node))
    return evaluateCall(run, node)
  const operand = evaluate(run, node.operand)
  if (operatorOf(node) === '!') return !truth(operand)
  const raised = operatorOf(node) === '++' ? assign(run, node.operand, add(operand, 1)) : giveUp()
  return ts.isPrefixUnaryExpression(node) ? raised : operand
}

/** Runs statements. Gives the result if one of them returns. */
export function execute(run: Run, body: Node): { value: Value } | undefined {
  if (run.fuel-- < 0) giveUp()
  for (const node of statementsOf(body)) {
    if (ts.isReturnStatement(node))
      return { value: node.expression && evaluate(run, node.expression) }
    if (ts.isExpressionStatement(node)) {
      // A statement on the item alone is some other effect of the loop.
      if (typeof evaluate(run, node.expression) === 'string') giveUp()
    } else if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations)
        give(run, name, initializer && evaluate(run, initializer))
    } else if (ts.isIfStatement(node)) {
      const branch = truth(evaluate(run, node.expression)) ? node.thenStatement : node.elseStatement
      const result = branch && execute(run, branch)
      if (result) return result
    } else giveUp()
  }
  return undefined
}

export function apply(run: Run, callee: Node | undefined, args: readonly Value[]): Value {
  const called = callee && isFunction(callee) ? callee : functionOf(run.code, callee)
  if (!called?.body) giveUp()
  called.parameters.forEach(({ name, initializer, dotDotDotToken }, index) => {
    if (dotDotDotToken) giveUp()
    give(run, name, args[index] ?? (initializer && evaluate(run, initializer)))
  })
  return ts.isBlock(called.body) ? execute(run, called.body)?.value : evaluate(run, called.body)
}
