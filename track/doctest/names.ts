import type { BindingName, Node, SourceFile, Statement } from 'typescript/ast'
import {
  isExportDeclaration,
  isIdentifier,
  isImportDeclaration,
  isNamedExports,
  isNamedImports,
  isVariableStatement,
} from 'typescript/ast/is'

function bound(name: BindingName | undefined): string[] {
  if (name === undefined) return []
  return isIdentifier(name) ? [name.text] : name.elements.flatMap((each) => bound(each.name))
}

function declaredBy(statement: Statement): string[] {
  if (isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap((each) => bound(each.name))
  }
  if (isImportDeclaration(statement)) {
    const bindings = statement.importClause?.namedBindings
    if (!bindings) return []
    const imported = isNamedImports(bindings) ? bindings.elements : [bindings]
    return imported.map((each) => each.name.text)
  }
  const { name } = statement as { name?: Node }
  return name && isIdentifier(name) ? [name.text] : []
}

/** The names that a module declares or imports at its top level. */
export function declaredNames(source: SourceFile): string[] {
  return source.statements.flatMap(declaredBy)
}

export function exportedNames(source: SourceFile): string[] {
  return source.statements.flatMap((statement) => {
    if (isExportDeclaration(statement)) {
      const clause = statement.exportClause
      return clause && isNamedExports(clause) ? clause.elements.map((each) => each.name.text) : []
    }
    const isExported = /^export\s+(?!default\b)/.test(statement.getText())
    return isExported ? declaredBy(statement) : []
  })
}
