import {
  isArrowFunction,
  isBlock,
  isCallExpression,
  isFunctionExpression,
  isNoSubstitutionTemplateLiteral,
  isStringLiteral,
  isTemplateExpression,
  type CallExpression,
  type Node,
} from 'typescript/ast'
import type { Trees } from './parser.ts'

interface TestSource {
  /** Matches the test's full name, even where a table or a loop fills in part of it. */
  readonly name: RegExp
  readonly exact: boolean
  readonly code: string
}

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

function titlePattern({ expression, arguments: [title] }: CallExpression): string {
  if (title && isTemplateExpression(title)) {
    const parts = [title.head, ...title.templateSpans.map(({ literal }) => literal)]
    return parts.map(({ text }) => literally(text)).join('.*')
  }
  if (!title || !(isStringLiteral(title) || isNoSubstitutionTemplateLiteral(title))) return '.*'
  const isTable = /^[\w.]+\.(each|for)\b/.test(expression.getText())
  return (isTable ? title.text.split(/%[a-z#$]|\$[\w.]+/) : [title.text]).map(literally).join('.*')
}

function dedent(text: string): string {
  const lines = text.replace(/^\s*\n|\s+$/g, '').split('\n')
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return lines.map((line) => line.slice(indent)).join('\n')
}

function testsIn(node: Node, suites: readonly string[], found: TestSource[]): void {
  let inside = suites
  if (isCallExpression(node)) {
    const kind = /^[xf]?(describe|it|test)\b/.exec(node.expression.getText())?.[1]
    const callback = node.arguments.find((arg) => isArrowFunction(arg) || isFunctionExpression(arg))
    if (kind && callback) inside = [...suites, titlePattern(node)]
    if (kind && callback && kind !== 'describe') {
      const text = callback.body.getText()
      const pattern = inside.join(' > ')
      found.push({
        name: new RegExp(`^${pattern}$`, 's'),
        exact: !pattern.includes('.*'),
        code: isBlock(callback.body) ? dedent(text.slice(1, -1)) : text,
      })
    }
  }
  node.forEachChild((child) => testsIn(child, inside, found))
}

/** Looks up a test's body by its full name. Where two tests could bear the name, it gives neither. */
export function testCodeOf(trees: Trees): (name: string) => string | undefined {
  const found: TestSource[] = []
  for (const tree of trees.values()) testsIn(tree, [], found)
  return (name) => {
    const matches = found.filter((test) => test.name.test(name))
    const exact = matches.filter((test) => test.exact)
    const [only, ...others] = exact.length > 0 ? exact : matches
    return others.length === 0 ? only?.code : undefined
  }
}
