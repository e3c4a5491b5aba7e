// Rewrites an example so that running it reports each `//-->` result to the hooks of run.ts.
import { type ExpressionStatement, type Node, type SourceFile, SyntaxKind } from 'typescript/ast'
import { isExpressionStatement, isFunctionDeclaration } from 'typescript/ast/is'
import type { Fault } from './documents.ts'
import type { Example } from './examples.ts'

export interface Instrumented {
  readonly code: string
  /** For each line of `code`, its line in the document. */
  readonly lines: readonly number[]
  /** The lines that have a `//-->`. */
  readonly markers: readonly number[]
  readonly faults: readonly Fault[]
}

type Edit = readonly [start: number, end: number, text: string]

const LITERALS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
])

// Near misses such as `// -->` are matched too, or a slip would turn a check into a comment.
const MARKER = /\/\/([ \t]*-+>)(.*(?:\n[ \t]*\/\/(?![ \t]*(?:-+>|@ts-)).*)*)/g
const THROWS = /^throws(?=\s)\s*([\w$]+)?\s*((['"`])[^]+\3)?$/

function descendants(node: Node, found: Node[] = []): Node[] {
  found.push(node)
  node.forEachChild((child) => void descendants(child, found))
  return found
}

function markersIn(text: string, nodes: readonly Node[]): RegExpExecArray[] {
  const literals = nodes.filter((node) => LITERALS.has(node.kind))
  const markers: RegExpExecArray[] = []
  const pattern = new RegExp(MARKER)
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index } = match
    const literal = literals.find((node) => node.getStart() <= index && index < node.end)
    if (literal) pattern.lastIndex = literal.end
    else markers.push(match)
  }
  return markers
}

/** What to put before and after the expression, or else why the marker is malformed. */
function wrapping(line: number, arrow: string, rest: string): [string, string] | string {
  const expected = rest.replace(/\n[ \t]*\/\//g, '\n')
  if (arrow !== '-->') return `Write //--> for a result, not //${arrow}.`
  if (expected.trim() === '') return 'Write the expected value after //-->.'
  if (!/^\s*throws\b/.test(expected)) return [`__doctest.gives(${line}, (`, `), (${expected}\n));`]
  const [matched, name = '', message = "''"] = THROWS.exec(expected.trim()) ?? []
  if (!matched)
    return "Say what is thrown: //--> throws TypeError, or throws 'part of the message'."
  const newlines = expected.replace(message, '').replace(/[^\n]/g, '')
  const caught = `__doctest.throws(${line}, __error, '${name}', ${message}${newlines}\n)`
  return [`try { __doctest.returns(${line}, (`, `)) } catch (__error) { ${caught} }`]
}

/** `source` is the example's text, parsed. */
export function instrument(example: Example, source: SourceFile): Instrumented {
  const { text } = source
  const nodes = descendants(source)
  const statements = nodes.filter(isExpressionStatement)
  const rowAt = (position: number): number => text.slice(0, position).split('\n').length - 1
  const lineAt = (position: number): number => example.lines[rowAt(position)].line
  const lines = example.lines.map(({ line }) => [line])
  const markers: number[] = []
  const faults: Fault[] = []
  // Noting each statement's line lets a stray exception be placed. Overloads must stay together.
  const edits = source.statements
    .filter((statement) => example.runs && !isFunctionDeclaration(statement))
    .map((statement) => statement.getStart())
    .map((start): Edit => [start, start, `;__doctest.reaches(${lineAt(start)});`])

  for (const { 0: whole, 1: arrow, 2: rest, index } of markersIn(text, nodes)) {
    const line = lineAt(index)
    const statement = statements.findLast((each) => precedes(each, text, index))
    const wrap = wrapping(line, arrow, rest)
    if (typeof wrap === 'string' || !statement) {
      const message = typeof wrap === 'string' ? wrap : '//--> must come right after an expression.'
      faults.push({ file: example.document.file, line, message })
      continue
    }
    const start = statement.getStart()
    const end = index + whole.length
    edits.push([start, start, wrap[0]], [index, end, wrap[1]])
    // A semicolon on a later line, as in `;[1, 2]`, belongs to this statement but may stay.
    if (statement.end <= index) edits.push([statement.expression.end, statement.end, ''])
    // The closing brackets take a line of their own, in case the result ends in a comment.
    lines[rowAt(end)].push(line)
    markers.push(line)
  }
  return { code: applied(edits, text), lines: lines.flat(), markers, faults }
}

/** Whether only space and remarks lie between the statement and the marker. */
function precedes({ expression }: ExpressionStatement, text: string, marker: number): boolean {
  const between = text.slice(expression.end, marker)
  return expression.end <= marker && /^;?\s*(\/\/(?!-->).*\n\s*)*$/.test(between)
}

function applied(edits: readonly Edit[], text: string): string {
  let result = ''
  let done = 0
  for (const [start, end, replacement] of edits.toSorted((a, b) => a[0] - b[0])) {
    result += text.slice(done, start) + replacement
    done = end
  }
  return result + text.slice(done)
}
