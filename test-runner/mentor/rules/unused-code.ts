import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import { hasModifier } from '../code/modules.ts'
import { holds } from '../code/tree.ts'
import { codeSpan } from '../wording.ts'
import type { Finding, Rule } from './rule.ts'

function isImport(declaration: Node): boolean {
  return (
    ts.isImportSpecifier(declaration) ||
    ts.isNamespaceImport(declaration) ||
    ts.isImportClause(declaration)
  )
}

/** Parameters, loop variables and the parts of a pattern may be there only to hold a position. */
function mustBeUsed(declaration: Node): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
  const declares =
    ts.isVariableStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement)
  return isImport(declaration) || (declares && !hasModifier(statement, ts.SyntaxKind.ExportKeyword))
}

function unusedNames(code: Code): Finding[] {
  const { sources, files } = code.exercise
  const stubWords = new Set(files.solution.flatMap((file) => sources[file]?.match(/[\w$]+/g) ?? []))
  return [...new Set(code.bindings.values())].flatMap(
    ({ name, declarations, references, topLevel }) => {
      const used = references.some((each) => !declarations.some((own) => holds(own, each)))
      if (used || name.text.startsWith('_') || !declarations.every(mustBeUsed)) return []
      if (topLevel && stubWords.has(name.text)) return []
      return [{ node: name, values: { name: codeSpan(name.text), unreachable: false } }]
    },
  )
}

function unreachable(block: ts.Block): Finding[] {
  const statements = [...block.statements]
  const exit = statements.findIndex(
    (each) => ts.isReturnStatement(each) || ts.isThrowStatement(each),
  )
  const isHoisted = (each: Node): boolean =>
    ts.isFunctionDeclaration(each) ||
    ts.isTypeAliasDeclaration(each) ||
    ts.isInterfaceDeclaration(each) ||
    ts.isEmptyStatement(each)
  const node = exit < 0 ? undefined : statements.slice(exit + 1).find((each) => !isHoisted(each))
  return node ? [{ node, values: { unreachable: true } }] : []
}

export const unusedCode: Rule = {
  id: 'unused-code',
  type: 'informative',
  wholeFile: 'only',
  find: (code) => [...code.nodes.filter(ts.isBlock).flatMap(unreachable), ...unusedNames(code)],
}
