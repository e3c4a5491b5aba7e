// Loops, folds and `forEach` in one shape.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from './bindings.ts'
import type { Call } from './calls.ts'
import type { Code } from './code.ts'
import { knownName, memberAt } from './meaning.ts'
import { binary, holds, isLoop, literalOf, operatorOf, type FunctionNode } from './tree.ts'
import {
  bindingOf,
  functionOf,
  initialOf,
  parameterOf,
  refersTo,
  unsharedValueOf,
} from './values.ts'

export interface Loop {
  readonly node: Node
  readonly head: Node
  readonly body: Node
  /** For a fold or a `forEach`. */
  readonly call?: Call
  readonly step?: FunctionNode
  /** What is walked from end to end, where that is plain to see. */
  readonly source?: Node | undefined
  /** The name or pattern that each item is given. In a Dict's fold, that is the value. */
  readonly item?: Node | undefined
  /** The counter, or a callback's next parameter: an index or a key. */
  readonly index?: Binding | undefined
  /** A fold's. */
  readonly accumulator?: Binding | undefined
  readonly initial?: Node | undefined
}

export function isFold({ name, library, verb }: Call): boolean {
  return library ? verb === 'foldl' || verb === 'foldr' : /^\.reduce(Right)?$/.test(name)
}

function callLoop(code: Code, call: Call): Loop | undefined {
  const folds = isFold(call)
  if (!folds && call.name !== '.forEach') return undefined
  const [callback, initial] = call.library ? call.args.toReversed() : call.args
  const step = functionOf(code, callback)
  if (!step?.body) return undefined
  const first = folds ? 1 : 0
  return {
    node: call.node,
    head: call.head,
    body: step.body,
    call,
    step,
    source: call.data,
    item: step.parameters[first]?.name,
    index: parameterOf(code, step, first + 1),
    ...(folds && { accumulator: parameterOf(code, step, 0), initial }),
  }
}

/** The one variable that a `for` declares. */
export function variableOf({
  initializer,
}: {
  readonly initializer?: Node
}): ts.VariableDeclaration | undefined {
  const list = initializer && ts.isVariableDeclarationList(initializer) ? initializer : undefined
  return list?.declarations.length === 1 ? list.declarations[0] : undefined
}

/** The `items` of `for (let index = 0; index < items.length; index++)`. */
function countedSource(
  code: Code,
  node: ts.ForStatement,
  index: Binding | undefined,
): Node | undefined {
  const limit = binary(node.condition, '<')
  const length = limit && refersTo(code, limit.left, index) && memberAt(code, limit.right)
  const { incrementor } = node
  const byOne =
    incrementor &&
    (operatorOf(incrementor) === '++' || literalOf(binary(incrementor, '+=')?.right) === 1)
  const whole = byOne && literalOf(initialOf(index)) === 0
  return whole && length && length.name === 'length' ? length.owner : undefined
}

function statementLoop(code: Code, node: Node): Loop | undefined {
  if (!isLoop(node)) return undefined
  const loop = { node, head: node, body: node.statement }
  if (ts.isForOfStatement(node))
    return { ...loop, source: node.expression, item: variableOf(node)?.name }
  if (!ts.isForStatement(node)) return loop
  const index = bindingOf(code, variableOf(node)?.name)
  return { ...loop, index, source: countedSource(code, node, index) }
}

const found = new WeakMap<Code, Loop[]>()

export function loopsOf(code: Code): Loop[] {
  const loops =
    found.get(code) ??
    code.nodes.flatMap((node) => {
      const call = code.calls.get(node)
      return (call ? callLoop(code, call) : statementLoop(code, node)) ?? []
    })
  found.set(code, loops)
  return loops
}

/** What a loop builds up, and what that starts as. */
export interface Accumulator {
  readonly binding: Binding
  readonly initial: Node
}

/** A fold's accumulator, or the variables declared beside a loop that it is the first to touch. */
export function accumulatorsOf(code: Code, loop: Loop): Accumulator[] {
  if (loop.call && isFold(loop.call)) {
    const { accumulator: binding, initial } = loop
    return binding && initial ? [{ binding, initial: unsharedValueOf(code, initial) }] : []
  }
  const block = (loop.call ? loop.node.parent : loop.node).parent
  const statements = ts.isBlock(block) ? [...block.statements] : []
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name }) => {
      const binding = bindingOf(code, name)
      const [initial, first] = [initialOf(binding), binding?.references[0]]
      return binding && initial && first && holds(loop.body, first) ? [{ binding, initial }] : []
    })
}

/** `Dict`, `AssocDict`, `Map` or `Object`, if the expression makes an empty one. */
export function emptyKind(code: Code, node: Node): string | undefined {
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0 ? 'Object' : undefined
  if (ts.isNewExpression(node))
    return knownName(code, node.expression) === 'Map' && !node.arguments?.length ? 'Map' : undefined
  const call = code.calls.get(node)
  if (call?.name === 'Object.create' && call.data?.kind === ts.SyntaxKind.NullKeyword)
    return 'Object'
  return call?.library && call.verb === 'empty' && call.group.endsWith('Dict')
    ? call.group
    : undefined
}
