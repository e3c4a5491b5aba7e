import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Binding } from '../code/bindings.ts'
import { callBehind, callsNamed } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { accumulatorsOf, loopsOf, type Loop } from '../code/loops.ts'
import { memberAt } from '../code/meaning.ts'
import {
  binary,
  choiceAt,
  enclosing,
  expressionOf,
  holds,
  isWritten,
  literalOf,
  ownNodes,
  soleResult,
  unwrap,
} from '../code/tree.ts'
import { refersTo } from '../code/values.ts'
import type { Rule } from './rule.ts'

/** The pieces that a text is put together from, with literal text as strings. */
function piecesOf(expression: Node | undefined): (Node | string)[] {
  const pieces: (Node | string)[] = []
  const waiting: (Node | string)[] = expression ? [expression] : []
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const node = typeof next === 'string' ? undefined : unwrap(next)
    const sum = binary(node, '+')
    const literal = node ? literalOf(node) : next
    if (sum) waiting.push(sum.right, sum.left)
    else if (node && ts.isTemplateExpression(node)) {
      const spans = [...node.templateSpans].flatMap((span) => [span.expression, span.literal.text])
      waiting.push(...spans.reverse(), node.head.text)
    } else if (literal !== '') pieces.push(typeof literal === 'string' ? literal : (node ?? next))
  }
  return pieces
}

/** What a branch adds to the text. */
function addedBy(
  code: Code,
  branch: Node | undefined,
  text: Binding,
): (Node | string)[] | undefined {
  const expression = expressionOf(branch)
  if (branch && !expression) return undefined
  const write = binary(expression, '=', '+=')
  if (write && !refersTo(code, write.left, text)) return undefined
  const pieces = piecesOf(write?.right ?? expression)
  return pieces.filter((piece) => typeof piece === 'string' || !refersTo(code, piece, text))
}

/** Whether a test asks if this is the first or the last step. */
function asksForEnd(code: Code, loop: Loop, test: Node, text: Binding): boolean {
  const comparison = binary(test, '===', '!==', '==', '!=', '>', '<')
  const left = unwrap(comparison?.left ?? (ts.isPrefixUnaryExpression(test) ? test.operand : test))
  const member = memberAt(code, left)
  const subject = member?.name === 'length' ? member.owner : left
  const isIndex = !loop.call?.library && refersTo(code, subject, loop.index)
  if (!isIndex && !refersTo(code, subject, text)) return false
  if (!comparison || literalOf(comparison.right) === 0 || literalOf(comparison.right) === '')
    return true
  const last = binary(comparison.right, '-')
  return (
    isIndex && literalOf(last?.right) === 1 && memberAt(code, last?.left ?? test)?.name === 'length'
  )
}

function choosesSeparator(code: Code, loop: Loop, node: Node, text: Binding): boolean {
  const choice = choiceAt(node)
  if (!choice || !asksForEnd(code, loop, choice.test, text)) return false
  const ways = [choice.yes, choice.no].map((way) => addedBy(code, way, text))
  const [short, long] = ways
    .map((pieces) =>
      pieces?.map((piece) => (typeof piece === 'string' ? piece : `{${piece.getText()}}`)).join(''),
    )
    .sort((a = '', b = '') => a.length - b.length)
  if (short === undefined || long === undefined) return false
  const extra = long.endsWith(short)
    ? long.slice(0, long.length - short.length)
    : long.slice(short.length)
  return (long.endsWith(short) || long.startsWith(short)) && isSeparator(extra)
}

function isSeparator(text: Node | string | undefined): text is string {
  return typeof text === 'string' && /^[\s,;|/-]+$/.test(text)
}

/** The `.slice` after the loop that cuts off the separator which each step adds. */
function trimOf(code: Code, loop: Loop, text: Binding): Node | undefined {
  const [write, ...others] = text.references.filter((each) => isWritten(each))
  const step = loop.step && loop.accumulator ? soleResult(loop.step) : write?.parent
  const pieces = others.length === 0 && step ? (addedBy(code, step, text) ?? []) : []
  const [first, last] = [pieces[0], pieces.at(-1)]
  return callsNamed(code, '.slice', '.substring').find(({ data, args }) => {
    const isResult = loop.accumulator
      ? callBehind(code, data) === loop.call
      : refersTo(code, data, text)
    const cut = args.map((each) => literalOf(each)).join()
    const matches =
      (isSeparator(last) && cut === `0,${-last.length}`) ||
      (isSeparator(first) && cut === `${first.length}`)
    return isResult && matches
  })?.head
}

/** A text that is emptied or replaced on the way, as a line is in word wrap, is no single join. */
function onlyGrows(code: Code, text: Binding): boolean {
  return text.references.filter(isWritten).every(({ parent }) => {
    const choice = enclosing(parent, ts.isIfStatement)
    const mentions = (node: Node): boolean => text.references.some((each) => holds(node, each))
    const replacement = binary(parent, '=')?.right
    if (!replacement || mentions(replacement)) return true
    const test = choice && unwrap(choice.expression)
    return (
      literalOf(binary(test, '===', '!==')?.right) === '' &&
      refersTo(code, binary(test, '===', '!==')?.left, text)
    )
  })
}

export const manualSeparator: Rule = {
  id: 'manual-separator',
  type: 'actionable',
  find: (code) =>
    loopsOf(code).flatMap((loop) =>
      accumulatorsOf(code, loop).flatMap(({ binding, initial }) => {
        if (literalOf(initial) !== '' || !onlyGrows(code, binding)) return []
        const choice = ownNodes(loop.body).find((each) =>
          choosesSeparator(code, loop, each, binding),
        )
        const node = choice ?? trimOf(code, loop, binding)
        return node ? [{ node, values: { better: '.join' }, covers: [node] }] : []
      }),
    ),
}
