import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import { binary, enclosing, isFunction, returnsOf, unwrap } from '../code/tree.ts'
import { bindingOf, functionOf } from '../code/values.ts'
import { codeSpan } from '../wording.ts'
import { ownerOf, rootReason, valueAt, type Diagnose } from './diagnosis.ts'

// Errors about a value that does not fit where it stands.

const mutators = new Map([
  ['sort', 'with `toSorted`'],
  ['reverse', 'with `toReversed`'],
  ...['push', 'unshift'].map((name) => [name, 'by spreading it into a new array'] as const),
  ...['pop', 'shift', 'splice'].map((name) => [name, 'with `slice`'] as const),
  ['fill', 'with `map`'],
])

/** Whether the member belongs to a local variable that begins as a new array, object, Map or Set. */
function isOwn(code: Code, member: Node): boolean {
  const owner = ownerOf(member)
  const declaration = owner && ts.isIdentifier(owner) && bindingOf(code, owner)?.declarations[0]
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer)
    return false
  const value = unwrap(declaration.initializer)
  const fresh =
    ts.isArrayLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isNewExpression(value)
  return fresh && enclosing(declaration, isFunction) !== undefined
}

const readonlyWrite: Diagnose = ({ code, node, problem }) => {
  const [, method = '', type = ''] =
    /^Property '(\w+)' does not exist on type '(.*)'/.exec(problem.text) ?? []
  const instead = /^(readonly |Arr<)/.test(type) && mutators.get(method)
  const onMap =
    /^Readonly(Map|Set)</.test(type) && ['set', 'add', 'delete', 'clear'].includes(method)
  if (instead || onMap)
    return { id: 'readonly-method', values: { method, instead, own: isOwn(code, node) } }
  if ([2540, 2542, 2704].includes(problem.code))
    return { id: 'readonly-write', values: { own: isOwn(code, node) } }
  if (/is 'readonly' and cannot be assigned to the mutable/.test(rootReason(problem)))
    return { id: 'readonly-to-mutable' }
  return problem.code === 2588
    ? { id: 'const-assigned', values: { name: codeSpan(node.getText()) } }
    : undefined
}

const possiblyUndefined: Diagnose = ({ node, problem }) => {
  const used = [2531, 2532, 2533, 2722, 18047, 18048, 18049].includes(problem.code)
  // A plain `undefined` is not "possibly" so: its chain has no wider type above it.
  const widened = /ype '[^']*(Maybe<|\| undefined|\| null)/.test(problem.text)
  const handedOn = widened && /^Type '(undefined|null)' is not assignable/.test(rootReason(problem))
  const iterated = problem.code === 2488 && widened
  if (!used && !handedOn && !iterated) return undefined
  if (handedOn && rootReason(problem).endsWith("type 'Defined'."))
    return { id: 'undefined-stored', region: problem.code === 2345 ? node.parent : node }
  const missing = /undefined|Maybe</.test(used || iterated ? problem.text : rootReason(problem))
    ? 'undefined'
    : 'null'
  const named = used && node.getWidth() < 50
  return {
    id: 'possibly-undefined',
    values: { subject: named ? codeSpan(node.getText()) : 'A value here', missing },
  }
}

const missingReturn: Diagnose = ({ code, node, problem }) => {
  if ([2355, 2366].includes(problem.code))
    return { id: 'no-return', values: { some: problem.code === 2366 } }
  const value = valueAt(node) ?? node
  // A call such as `map` passes its callback's lack of a result on to its own.
  const callback = functionOf(code, value) ?? code.calls.get(unwrap(value))?.args.find(isFunction)
  const gaveVoid = /^Type 'void' is not assignable/.test(rootReason(problem))
  if (!gaveVoid || !callback?.body || !ts.isBlock(callback.body)) return undefined
  return returnsOf(callback).length === 0
    ? { id: 'callback-returns-nothing', at: callback }
    : undefined
}

const notPairs: Diagnose = ({ problem }) =>
  /Target requires 2 element\(s\) but source may have fewer/.test(problem.text)
    ? { id: 'not-a-pair' }
    : undefined

const notComparable: Diagnose = ({ problem }) => {
  const constraint = problem.code === 2344 && /the constraint 'Comparable'/.test(problem.text)
  const unfit =
    /(assignable to (parameter of )?|exist in )type '(\[\] \| |Maybe<)?Comparable\b/.test(
      problem.text,
    )
  return constraint || unfit ? { id: 'not-comparable' } : undefined
}

const wrongCollection: Diagnose = ({ problem }) => {
  const kindOf = (type: string): string | undefined =>
    /^(?:Readonly)?(Dict|AssocDict|SortedSet|AssocSet|Map|Set)<.*>$/.exec(type)?.[1] ??
    (type.endsWith('[]') && !type.includes('=>') ? 'array' : undefined)
  const sentence =
    /^(?:Argument of t|T)ype '([^']*)' is (?:not assignable to (?:parameter of )?|missing the following properties from )type '([^']*)'/
  // The first line may name an alias, which the second spells out.
  const [first = '', second = ''] = problem.text.split('\n').map((line) => line.trim())
  const line = second.includes('is missing the following') ? second : first
  const [given, wanted] = (sentence.exec(line) ?? []).slice(1).map(kindOf)
  if (!given || !wanted || given === wanted) return undefined
  const withArticle = (kind: string): string => `${/^a/i.test(kind) ? 'an' : 'a'} ${kind}`
  const isOurs = (kind: string): boolean => /Dict|\wSet/.test(kind)
  const convert = isOurs(wanted)
    ? `${wanted}.fromList`
    : isOurs(given) && wanted === 'array' && `${given}.toList`
  return {
    id: 'wrong-collection',
    values: { given: withArticle(given), wanted: withArticle(wanted), convert },
  }
}

const chainedComparison: Diagnose = ({ node, problem }) => {
  const compares = (each: Node): boolean => Boolean(binary(each, '<', '<=', '>', '>='))
  const chained = ts.isBinaryExpression(node) && compares(node) && compares(node.left)
  return problem.code === 2365 && chained ? { id: 'chained-comparison' } : undefined
}

const byNumber: Readonly<Record<number, string>> = {
  2300: 'declared-twice',
  2323: 'declared-twice',
  2393: 'declared-twice',
  2451: 'declared-twice',
  2448: 'used-too-early',
  2454: 'used-too-early',
  2362: 'operand-types',
  2363: 'operand-types',
  2365: 'operand-types',
  2367: 'never-equal',
  2571: 'unknown-type',
  18046: 'unknown-type',
  5076: 'mixed-operators',
  7006: 'implicit-any',
  7031: 'implicit-any',
}

const plain: Diagnose = ({ problem }) => {
  const id = byNumber[problem.code]
  if (id) return { id }
  const sentence =
    /^(?:Argument of t|T)ype '([^']{1,40})' is not assignable to (?:parameter of )?type '([^']{1,40})'\./
  const [, given, wanted] = sentence.exec(problem.text) ?? []
  if (!given || !wanted || given === wanted) return undefined
  return { id: 'type-mismatch', values: { given: codeSpan(given), wanted: codeSpan(wanted) } }
}

export const certainErrors: readonly Diagnose[] = [readonlyWrite, missingReturn]
export const valueErrors: readonly Diagnose[] = [
  possiblyUndefined,
  notPairs,
  notComparable,
  wrongCollection,
  chainedComparison,
  plain,
]
