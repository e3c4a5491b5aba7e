import {
  isIdentifier,
  isIterationStatement,
  isParenthesizedExpression,
  isStringLiteral,
  SyntaxKind as Kind,
  type Identifier,
  type IfStatement,
  type Node,
} from 'typescript/ast'

/** These always get brackets, so that it does not matter whether the student wrote any. */
const bracketed = new Set([
  Kind.BinaryExpression,
  Kind.ConditionalExpression,
  Kind.ArrowFunction,
  Kind.AsExpression,
  Kind.ObjectLiteralExpression,
])

/** A line break can end these, so each gets one `;` however it ended. */
const terminated = new Set([
  Kind.VariableStatement,
  Kind.ExpressionStatement,
  Kind.ReturnStatement,
  Kind.ThrowStatement,
  Kind.BreakStatement,
  Kind.ContinueStatement,
  Kind.DoStatement,
  Kind.TypeAliasDeclaration,
  Kind.ExportDeclaration,
  Kind.ExportAssignment,
  Kind.ImportDeclaration,
  Kind.PropertyDeclaration,
  Kind.PropertySignature,
  Kind.MethodSignature,
  Kind.IndexSignature,
  Kind.CallSignature,
])

/** Between a node's children lie only keywords, punctuation and comments. */
function tokensBetween(text: string): string[] {
  const tokens = text.match(/\/\/.*|\/\*[^]*?\*\/|\.\.\.|=>|\+\+|--|\w+|\S/g) ?? []
  return tokens.filter((token) => !/^\/[/*]/.test(token))
}

const isNoTrailingComma = (token: string, index: number, all: readonly string[]): boolean =>
  token !== ',' || !/^[)>}]$/.test(all[index + 1] ?? '')

function isBody(node: Node): boolean {
  const { parent } = node
  if (parent.kind === Kind.IfStatement) return (parent as IfStatement).expression !== node
  return isIterationStatement(parent, false) && parent.statement === node
}

function isShorthand(node: Identifier): boolean {
  const parent: Node & { name?: Node; propertyName?: Node; dotDotDotToken?: Node } = node.parent
  if (parent.name !== node) return false
  if (parent.kind === Kind.ShorthandPropertyAssignment) return true
  return (
    parent.parent.kind === Kind.ObjectBindingPattern &&
    !parent.propertyName &&
    !parent.dotDotDotToken
  )
}

/**
 * A statement's tokens, with comments and every choice of layout taken out: spacing, quotes,
 * semicolons, trailing commas, and optional brackets and braces. `spell` writes each identifier.
 * Saved notes hold digests of this, so it uses the source's words and none of the compiler's.
 */
export function tokensOf(statement: Node, spell: (name: Identifier) => string): string[] {
  const { text } = statement.getSourceFile()
  const tokens: string[] = []

  function writeParts(node: Node, children: readonly Node[]): void {
    let at = node.pos
    for (const child of children) {
      tokens.push(...tokensBetween(text.slice(at, child.pos)).filter(isNoTrailingComma))
      write(child)
      at = child.end
    }
    const tail = tokensBetween(text.slice(at, node.end))
    if (terminated.has(node.kind) && /^[;,]$/.test(tail.at(-1) ?? '')) tail.pop()
    // After a hole, as in `[a, ,]`, a trailing comma counts.
    const afterHole = children.at(-1)?.pos === children.at(-1)?.end
    if (tail[0] === ',' && !afterHole) tail.shift()
    tokens.push(...tail)
    if (terminated.has(node.kind)) tokens.push(';')
  }

  function writeBare(node: Node): void {
    const children: Node[] = []
    node.forEachChild((child) => void children.push(child))
    if (isIdentifier(node)) {
      tokens.push(...(isShorthand(node) ? [node.text, ':'] : []), spell(node))
    } else if (isStringLiteral(node)) {
      tokens.push(JSON.stringify(node.text))
    } else if (node.kind <= Kind.LastToken) {
      tokens.push(node.getText())
    } else if (isParenthesizedExpression(node) && bracketed.has(node.expression.kind)) {
      write(node.expression)
    } else if (node.kind === Kind.Parameter && isLoneParameter(node)) {
      wrap('(', () => writeParts(node, children), ')')
    } else {
      writeParts(node, children)
    }
  }

  /** The `x` of `x => x`, written without brackets. */
  const isLoneParameter = ({ parent }: Node): boolean =>
    parent.kind === Kind.ArrowFunction && !/^[(,]$/.test(tokens.at(-1) ?? '')

  function wrap(open: string, inside: () => void, close: string): void {
    tokens.push(open)
    inside()
    tokens.push(close)
  }

  function write(node: Node): void {
    if (node.kind !== Kind.Block && isBody(node)) wrap('{', () => writeBare(node), '}')
    else if (bracketed.has(node.kind)) wrap('⟨', () => writeBare(node), '⟩')
    else if (node.kind !== Kind.EmptyStatement) writeBare(node)
  }

  write(statement)
  return tokens
}
