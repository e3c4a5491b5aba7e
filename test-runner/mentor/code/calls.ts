// Calls of library functions and built-ins in one shape, whichever way they are written.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from './code.ts'
import { knownName, meaningOf, memberAt, type Names } from './meaning.ts'
import { unwrap, wrapped } from './tree.ts'
import { unsharedValueOf } from './values.ts'

/** `Dict.get(d, k)`, `Dict.get(k)(d)` and `pipe(d, Dict.get(k))` all have data `d` and args `[k]`. */
export interface Call {
  readonly node: Node
  /** `Dict.get`, `.map` or `Math.max`. */
  readonly name: string
  /** `Dict` and `get`. A method has no group. */
  readonly group: string
  readonly verb: string
  readonly library: boolean
  /** The first argument, a method's owner, or the step before in a `pipe`. */
  readonly data: Node | undefined
  readonly args: readonly Node[]
  /** Where a comment points: at a method's name, since its chain may start lines above. */
  readonly head: Node
}

const byArity = [
  'empty',
  'size isEmpty fromList toList keys values invert invertAll frequencies reverse last',
  '',
  'insert update updateIfExists unionWith foldl foldr fromListDedupeBy updateSlice updateFrom ' +
    'updateBefore insertAt insertSorted map2',
  'upsert insertDedupe merge splice spliceWithRemoved',
].map((verbs) => verbs.split(' '))

/** How many arguments a library function takes, its data included. */
export function arityOf(group: string, verb: string): number {
  if (group.endsWith('Set') && (verb === 'insert' || verb === 'singleton'))
    return verb === 'insert' ? 2 : 1
  const arity = byArity.findIndex((verbs) => verbs.includes(verb))
  return arity < 0 ? 2 : arity
}

/** What a step is applied to: the step before it in a `pipe`, or the argument of `step(data)`. */
function inputOf(names: Names, step: Node): Node | undefined {
  const outer = wrapped(step)
  const { parent } = outer
  if (!ts.isCallExpression(parent)) return undefined
  if (parent.expression === outer) return parent.arguments[0]
  if (knownName(names, parent.expression) !== 'pipe') return undefined
  const steps: Node[] = [...parent.arguments]
  return steps[steps.indexOf(outer) - 1]
}

function callOf(names: Names, node: Node, callee: Node, given: readonly Node[]): Call | undefined {
  const meaning = meaningOf(names, callee)
  if (meaning && 'path' in meaning) {
    const name = meaning.path.join('.')
    const [group = '', verb = ''] = meaning.path
    const library = meaning.from === 'library' && verb !== ''
    const isStep = library && given.length === arityOf(group, verb) - 1
    const [data, ...args] = isStep ? [inputOf(names, node), ...given] : given
    return { node, name, group, verb, library, data, args: args as Node[], head: node }
  }
  const member = meaning || ts.isCallExpression(callee) ? undefined : memberAt(names, callee)
  if (!member) return undefined
  const head = ts.isPropertyAccessExpression(callee) ? callee.name : node
  const { name: verb, owner: data } = member
  return { node, name: `.${verb}`, group: '', verb, library: false, data, args: given, head }
}

export function findCalls(names: Names): Map<Node, Call> {
  const calls = new Map<Node, Call>()
  for (const node of names.nodes) {
    if (!ts.isCallExpression(node)) continue
    const call = callOf(names, node, unwrap(node.expression), [...node.arguments])
    if (call) calls.set(node, call)
    if (call?.name !== 'pipe') continue
    for (const step of call.args.map(unwrap)) {
      const bare = !ts.isCallExpression(step) && callOf(names, step, step, [])
      if (bare && bare.library) calls.set(step, bare)
    }
  }
  return calls
}

/** The call that gives an expression its value, through a `pipe` or a name used only there. */
export function callBehind(code: Code, expression: Node | undefined): Call | undefined {
  if (!expression) return undefined
  const node = unsharedValueOf(code, expression)
  const call = code.calls.get(node)
  if (call?.name === 'pipe') return code.calls.get(unwrap(call.args.at(-1) ?? call.data ?? node))
  return call ?? (ts.isCallExpression(node) ? code.calls.get(unwrap(node.expression)) : undefined)
}

export function callsNamed(code: Code, ...names: string[]): Call[] {
  return [...code.calls.values()].filter(({ name }) => names.includes(name))
}

/** Whether this is one of the named functions of `Dict` or `AssocDict`. */
export function isDictCall(
  call: Call | undefined,
  ...verbs: string[]
): call is Call & { library: true } {
  return (
    call !== undefined && call.library && call.group.endsWith('Dict') && verbs.includes(call.verb)
  )
}

/** The one thing that `[...items]` or `Array.from(items)` lists. */
export function listedIn(code: Code, expression: Node): Node | undefined {
  const node = unsharedValueOf(code, expression)
  const call = code.calls.get(node)
  if (call) return call.name === 'Array.from' && call.args.length === 0 ? call.data : undefined
  const [only, ...others] = ts.isArrayLiteralExpression(node) ? node.elements : []
  return only && others.length === 0 && ts.isSpreadElement(only) ? only.expression : undefined
}
