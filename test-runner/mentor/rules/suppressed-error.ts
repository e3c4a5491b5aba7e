import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { nodeAt } from '../code/tree.ts'
import type { Rule } from './rule.ts'

const directive = /(?:\/\/\/?|\/\*+)[ \t]*(@ts-(?:ignore|expect-error|nocheck))\b/g

function isComment(node: Node, offset: number): boolean {
  const { text } = node.getSourceFile()
  if (/\/\//.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset))) return false
  const isText =
    ts.isLiteralExpression(node) ||
    ts.isTemplateHead(node) ||
    ts.isTemplateMiddleOrTemplateTail(node)
  return !isText || offset < node.getStart()
}

/** A comment above `export const name` belongs to that name's code, as one above a function does. */
function ownerOf(node: Node): Node {
  const statement = ts.findAncestor(node, ts.isVariableStatement)
  return (statement?.pos === node.pos && statement.declarationList.declarations[0]) || node
}

export const suppressedError: Rule = {
  id: 'suppressed-error',
  type: 'actionable',
  wholeFile: 'also',
  find: ({ trees }) =>
    [...trees.values()].flatMap((tree) =>
      [...tree.text.matchAll(directive)].flatMap(({ index: offset, 1: name }) => {
        const node = nodeAt(tree, offset)
        return isComment(node, offset) ? [{ node: ownerOf(node), offset, values: { name } }] : []
      }),
    ),
}
