import { SyntaxKind, type Node } from 'typescript/ast'
import type { API } from 'typescript/async'
import { applyEdits, type TextEdit } from './edits.ts'

const reserved = /^(exports|require)$/

/** What an identifier must become, if it names a variable and not a property. */
function replacement(node: Node, name: string): string | undefined {
  const renamed = `${name.slice(0, -1)}$`
  const parent = node.parent as Node &
    Partial<Record<'name' | 'propertyName' | 'dotDotDotToken', Node>>
  if (parent.propertyName === node) return undefined
  if (parent.name !== node) return renamed
  switch (parent.kind) {
    case SyntaxKind.ShorthandPropertyAssignment:
      return `${name}: ${renamed}`
    case SyntaxKind.BindingElement: {
      const short =
        parent.parent.kind === SyntaxKind.ObjectBindingPattern &&
        !parent.propertyName &&
        !parent.dotDotDotToken
      return short ? `${name}: ${renamed}` : renamed
    }
    case SyntaxKind.VariableDeclaration:
    case SyntaxKind.Parameter:
    case SyntaxKind.FunctionDeclaration:
    case SyntaxKind.FunctionExpression:
      return renamed
    default:
      return undefined
  }
}

/** Renames a module's own `exports` or `require`, which compiled code needs for itself. */
export async function withoutCommonJsNames(api: API, text: string): Promise<string> {
  if (!/\b(exports|require)\b/.test(text)) return text
  const parsed = await api.createSourceFile('/names.ts', text)
  const found: TextEdit[] = []
  let declared = false
  const visit = (node: Node): void => {
    const name = node.kind === SyntaxKind.Identifier ? text.slice(node.getStart(), node.end) : ''
    const renamed = reserved.test(name) ? replacement(node, name) : undefined
    if (renamed !== undefined) {
      found.push({ start: node.getStart(), end: node.end, text: renamed })
      declared ||= (node.parent as { name?: Node }).name === node
    }
    node.forEachChild(visit)
  }
  visit(parsed.sourceFile)
  await parsed.dispose()
  return declared ? applyEdits(text, found) : text
}
