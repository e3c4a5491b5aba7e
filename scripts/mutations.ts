// The small mechanical changes that scripts/mutate.ts makes to a reference solution.
import * as ts from 'typescript/ast'
import type { Node, SourceFile } from 'typescript/ast'
import { descendants } from '../test-runner/mentor/code/tree.ts'

/** The text from `start` to `end` becomes `text`. */
export interface Mutation {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** Each word of a group is tried in place of each other word. */
function exchanges(...groups: string[]): (word: string) => string[] {
  const lists = groups.map((group) => group.split(' '))
  return (word) =>
    lists.flatMap((list) => (list.includes(word) ? list.filter((other) => other !== word) : []))
}

// prettier-ignore
const otherOperators = exchanges(
  '+ -', '* /', '% *', '+= -=', '++ --', '=== !==', '&& ||', '?? ||',
  '< <=', '> >=', '< >=', '> <=',
)
// prettier-ignore
const otherNames = exchanges(
  'min max', 'floor ceil', 'some every', 'any all', 'push unshift', 'find findLast',
  'startsWith includes', 'endsWith includes', 'toLowerCase toUpperCase', 'foldl foldr',
  'union intersect', 'keepOnly removeMany', 'takeWhile dropWhile', 'minimumBy maximumBy',
)

const replace = (node: Node, text: string): Mutation => ({
  start: node.getStart(),
  end: node.end,
  text,
})

function operators(node: Node): Mutation[] {
  if (ts.isBinaryExpression(node)) {
    const { left, operatorToken, right } = node
    const operator = operatorToken.getText()
    const others = otherOperators(operator)
    if (!['&&', '||', '??'].includes(operator))
      return others.map((other) => replace(operatorToken, other))
    // `??` cannot stand beside `||` or `&&` without brackets.
    const [a, b] = [left.getText(), right.getText()]
    const texts = [a, b, ...others.map((other) => `((${a}) ${other} (${b}))`)]
    return texts.map((text) => replace(node, text))
  }
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return []
  const operand = node.operand.getText()
  const operator = node.getText().replace(operand, '').trim()
  const steps = operator.length === 2 ? otherOperators(operator) : []
  const texts = [operand, ...steps.map((other) => node.getText().replace(operator, other))]
  return texts.map((text) => replace(node, text))
}

function otherConstants(node: Node): string[] {
  const text = node.getText()
  if (ts.isNumericLiteral(node)) return [1, -1].map((step) => `(${Number(node.text) + step})`)
  if (ts.isStringLiteral(node)) return [node.text === '' ? `'?'` : `''`]
  if (node.kind === ts.SyntaxKind.TrueKeyword) return ['false']
  if (node.kind === ts.SyntaxKind.FalseKeyword) return ['true']
  if (ts.isIdentifier(node) && text === 'Infinity') return ['0']
  if (ts.isTemplateHead(node)) return ['`${']
  if (ts.isTemplateMiddle(node)) return ['}${']
  if (ts.isTemplateTail(node)) return ['}`']
  if (!ts.isRegularExpressionLiteral(node)) return []
  return [/\+/, /\w-\w/, /(?<=\/\w*)g(?=\w*$)/, /(?<=\/\w*)i(?=\w*$)/].map((part) =>
    text.replace(part, ''),
  )
}

function conditions(node: Node): Mutation[] {
  const condition = ts.isIfStatement(node)
    ? node.expression
    : ts.isConditionalExpression(node) && node.condition
  return condition ? [replace(condition, 'true'), replace(condition, 'false')] : []
}

/** Each item of a list left out, with the comma that goes with it. */
function omissions(items: readonly Node[]): Mutation[] {
  if (items.length === 1) return [replace(items[0], '')]
  return items.map((item, index) =>
    index === 0
      ? { start: item.getStart(), end: items[1].getStart(), text: '' }
      : { start: items[index - 1].end, end: item.end, text: '' },
  )
}

function calls(node: Node): Mutation[] {
  if (!ts.isCallExpression(node)) return []
  const callee = node.expression
  const args = [...node.arguments]
  if (callee.getText() === 'pipe') return omissions(args).slice(1)

  const method = ts.isPropertyAccessExpression(callee) ? callee : undefined
  // `Dict.insert(a, …)` is dropped by leaving `a`, and `a.filter(…)` too.
  const onValue = method && !/^[A-Z]\w*$/.test(method.expression.getText())
  const subject = onValue ? method.expression : args.at(0)
  const swaps = args.slice(1).flatMap((second, index) => {
    const first = args[index]
    if (ts.isArrowFunction(first) || ts.isArrowFunction(second)) return []
    const text = `${second.getText()}, ${first.getText()}`
    return [{ start: first.getStart(), end: second.end, text }]
  })
  return [
    ...(subject ? [replace(node, subject.getText())] : []),
    ...(method ? otherNames(method.name.getText()).map((name) => replace(method.name, name)) : []),
    ...swaps,
  ]
}

function removals(node: Node): Mutation[] {
  if (ts.isExpressionStatement(node)) return [replace(node, '{}')]
  return ts.isArrayLiteralExpression(node) ? omissions([...node.elements]) : []
}

function runs(node: Node): boolean {
  return !(
    ts.isTypeNode(node) ||
    ts.isImportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  )
}

export function mutate(source: string, { start, end, text }: Mutation): string {
  return source.slice(0, start) + text + source.slice(end)
}

/** Every mutation of the file's running code, in source order. No two give the same text. */
export function mutationsOf(tree: SourceFile): Mutation[] {
  const all = descendants(tree, runs)
    .filter(runs)
    .flatMap((node) => [
      ...operators(node),
      ...otherConstants(node).map((text) => replace(node, text)),
      ...conditions(node),
      ...calls(node),
      ...removals(node),
    ])
  const byResult = new Map(all.map((mutation) => [mutate(tree.text, mutation), mutation]))
  byResult.delete(tree.text)
  return [...byResult.values()].toSorted((a, b) => a.start - b.start)
}
