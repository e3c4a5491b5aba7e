import type { Problem } from '../../compile/compiler.ts'
import { codeSpan, type Values } from '../wording.ts'
import { partners, strayBracket } from './brackets.ts'

interface SyntaxDiagnosis {
  readonly id: string
  readonly values?: Values
  readonly offset?: number
}

function unclosedText({ code, start }: Problem, text: string): SyntaxDiagnosis | undefined {
  if (code === 1002) return { id: 'unclosed-string', offset: Math.max(0, start - 1) }
  // Without its end, each later backtick swaps text and code, so the first odd line is the suspect.
  const odd = code === 1160 ? /^[^`\n]*(?:`[^`\n]*`[^`\n]*)*(?=`[^`\n]*$)/m.exec(text) : null
  if (odd) return { id: 'unclosed-template', offset: odd.index + odd[0].length }
  if (code !== 1010) return undefined
  return {
    id: 'unclosed-comment',
    offset: Math.max(0, text.indexOf('/*', text.lastIndexOf('*/') + 1)),
  }
}

function foreignSign({ code, start }: Problem, text: string): SyntaxDiagnosis | undefined {
  const sign = /(\|>|->)$/.exec(text.slice(Math.max(0, start - 1), start + 1))?.[0]
  if (sign) return { id: 'foreign-operator', values: { sign, arrow: sign === '->' } }
  if (code !== 1127) return undefined
  const point = text.codePointAt(start) ?? 0
  const name = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`
  return { id: 'stray-character', values: { name, quote: /[‘’“”]/.test(text.charAt(start)) } }
}

function unpairedBracket({ start }: Problem, text: string): SyntaxDiagnosis | undefined {
  const bracket = strayBracket(text)
  if (!bracket) return undefined
  const closer = partners[bracket.text]
  const { offset } = bracket
  // A bracket on a later line cannot be what the compiler stumbled over.
  if (offset > start && text.slice(start, offset).includes('\n')) return undefined
  return {
    id: closer ? 'unclosed-bracket' : 'unopened-bracket',
    values: { bracket: bracket.text, closer },
    offset,
  }
}

/** In `=> { a: 1, b: 2 }` the first field passes for a label, and the second one's colon is an error. */
function objectAsBody({ start }: Problem, text: string): SyntaxDiagnosis | undefined {
  if (text[start] !== ':') return undefined
  const offset = text.lastIndexOf('{', start)
  const fields = /^\{\s*\w+\s*:[^;}]*,\s*\w+\s*$/.test(text.slice(offset, start))
  return fields && text.slice(0, offset).trimEnd().endsWith('=>')
    ? { id: 'object-as-body', offset }
    : undefined
}

export function diagnoseSyntax(problem: Problem, text: string): SyntaxDiagnosis {
  const known =
    unclosedText(problem, text) ??
    foreignSign(problem, text) ??
    unpairedBracket(problem, text) ??
    objectAsBody(problem, text)
  if (known) return known
  if (problem.code === 1109) return { id: 'value-expected' }
  if (/reserved word|not allowed as a \w+( declaration)? name/.test(problem.text))
    return { id: 'reserved-word' }
  const sign = problem.code === 1005 && /^'([^;]+)' expected/.exec(problem.text)?.[1]
  return sign ? { id: 'sign-expected', values: { sign: codeSpan(sign) } } : { id: 'syntax-error' }
}
