// Questions about syntax alone. Nothing here recurses without a bound: code may nest very deeply.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression

export function childrenOf(node: Node): Node[] {
  const children: Node[] = []
  node.forEachChild((child) => void children.push(child))
  return children
}

/** The node and all below it, in source order. `enter` can keep the walk out of a child. */
export function descendants(root: Node, enter: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = []
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node)
    if (node !== root && !enter(node)) continue
    for (const child of childrenOf(node).reverse()) waiting.push(child)
  }
  return found
}

/** The nearest node above this one that passes the test. */
export function enclosing<Found extends Node>(
  node: Node,
  test: (node: Node) => node is Found,
): Found | undefined {
  return ts.findAncestor(node.parent, test)
}

export function holds(outer: Node, inner: Node): boolean {
  const within = outer.pos <= inner.pos && inner.end <= outer.end
  return within && outer.getSourceFile() === inner.getSourceFile()
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node)
  )
}

export function isAccess(node: Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}

export function isLoop(node: Node): node is Node & { readonly statement: ts.Statement } {
  return ts.isIterationStatement(node, false)
}

function isWrapper(node: Node): node is Node & { readonly expression: Node } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertion(node) ||
    ts.isExpressionWithTypeArguments(node)
  )
}

/** An expression without the brackets and casts around it, which do nothing when it runs. */
export function unwrap(node: Node): Node {
  let inner = node
  while (isWrapper(inner)) inner = inner.expression
  return inner
}

/** An expression with the brackets and casts around it. */
export function wrapped(node: Node): Node {
  let outer = node
  while (isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent
  return outer
}

export function operatorOf(node: Node): string | undefined {
  if (ts.isBinaryExpression(node)) return ts.tokenToString(node.operatorToken.kind)
  const unary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)
  return unary ? ts.tokenToString(node.operator) : undefined
}

/** The expression, if it has one of these operators between two operands. */
export function binary(
  node: Node | undefined,
  ...operators: string[]
): ts.BinaryExpression | undefined {
  const inner = node && unwrap(node)
  if (!inner || !ts.isBinaryExpression(inner)) return undefined
  return operators.includes(operatorOf(inner) ?? '') ? inner : undefined
}

/** What a number, a string or a boolean literal stands for. */
export function literalOf(node: Node | undefined): number | string | boolean | undefined {
  if (!node) return undefined
  const inner = unwrap(node)
  if (ts.isNumericLiteral(inner)) return Number(inner.text)
  if (ts.isStringLiteral(inner) || ts.isNoSubstitutionTemplateLiteral(inner)) return inner.text
  if (ts.isPrefixUnaryExpression(inner) && operatorOf(inner) === '-')
    return ts.isNumericLiteral(inner.operand) ? -Number(inner.operand.text) : undefined
  if (inner.kind === ts.SyntaxKind.TrueKeyword) return true
  return inner.kind === ts.SyntaxKind.FalseKeyword ? false : undefined
}

/** Whether the expression is assigned to or stepped, alone or within a pattern. */
export function isWritten(node: Node): boolean {
  let target = wrapped(node)
  for (;;) {
    const { parent } = target
    const inPattern =
      ts.isArrayLiteralExpression(parent) ||
      ts.isObjectLiteralExpression(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isSpreadAssignment(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && parent.initializer === target)
    if (inPattern) target = parent
    else if (ts.isBinaryExpression(parent))
      return parent.left === target && ts.isAssignmentOperator(parent.operatorToken.kind)
    else if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
      return parent.initializer === target
    else return ts.isDeleteExpression(parent) || ['++', '--'].includes(operatorOf(parent) ?? '')
  }
}

/** The statements of a block, or a lone statement as a list of one. */
export function statementsOf(node: Node): Node[] {
  return ts.isBlock(node) ? [...node.statements] : [node]
}

/** What runs as part of a function or a statement, leaving out the insides of nested functions. */
export function ownNodes(node: Node): Node[] {
  return descendants(node, (each) => !isFunction(each))
}

export function returnsOf(node: Node): ts.ReturnStatement[] {
  return ownNodes(node).filter(ts.isReturnStatement)
}

/** The expression that a function consists of, with or without braces and `return`. */
export function soleResult({ body }: FunctionNode): Node | undefined {
  if (!body || !ts.isBlock(body)) return body && unwrap(body)
  const [only, ...others] = body.statements
  const isSole = only && others.length === 0 && ts.isReturnStatement(only)
  return isSole && only.expression ? unwrap(only.expression) : undefined
}

/** The innermost node whose text, or the comments before it, hold the offset. */
export function nodeAt(tree: ts.SourceFile, offset: number): Node {
  let node: Node = tree
  for (;;) {
    const child: Node | undefined = childrenOf(node).find(({ end }) => offset < end)
    if (!child || offset < child.pos) return node
    node = child
  }
}

/** The condition and the two ways of an `if` or a `?:`. After `if … return`, what follows is the else. */
export function choiceAt(node: Node): { test: Node; yes: Node; no?: Node } | undefined {
  if (ts.isConditionalExpression(node))
    return { test: unwrap(node.condition), yes: node.whenTrue, no: node.whenFalse }
  if (!ts.isIfStatement(node)) return undefined
  const last = statementsOf(node.thenStatement).at(-1)
  const returns = last && ts.isReturnStatement(last) && !node.elseStatement
  const siblings = returns ? statementsOf(node.parent) : []
  const no = node.elseStatement ?? siblings[siblings.indexOf(node) + 1]
  return { test: unwrap(node.expression), yes: node.thenStatement, no }
}

/** The one expression of a branch: itself, what it returns, or what it evaluates as a statement. */
export function expressionOf(branch: Node | undefined): Node | undefined {
  const [only, ...others] = branch ? statementsOf(branch) : []
  if (!only || others.length > 0) return undefined
  if (ts.isReturnStatement(only) || ts.isExpressionStatement(only))
    return only.expression && unwrap(only.expression)
  return ts.isExpression(only) ? unwrap(only) : undefined
}

/** The operand of `!`. */
export function negatedIn(node: Node): Node | undefined {
  return ts.isPrefixUnaryExpression(node) && operatorOf(node) === '!' ? node.operand : undefined
}
