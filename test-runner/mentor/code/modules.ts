import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { importCandidates } from '../../../track/import-candidates.ts'
import { descendants } from './tree.ts'

export const libraryName = 'katafold/extras'

export type Trees = ReadonlyMap<string, ts.SourceFile>

export function fileOf(trees: Trees, node: Node): string {
  const tree = node.getSourceFile()
  return [...trees].find(([, each]) => each === tree)?.[0] ?? ''
}

/** The library or the student's file that an import or a re-export names. */
export function moduleAt(trees: Trees, specifier: Node | undefined): string | undefined {
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined
  if (specifier.text === libraryName) return libraryName
  return importCandidates(fileOf(trees, specifier), specifier.text).find((path) => trees.has(path))
}

export function hasModifier(node: Node, kind: ts.SyntaxKind): boolean {
  return node.getModifiers()?.some((modifier) => modifier.kind === kind) ?? false
}

/** The names of the functions, classes and variables that a statement declares. */
export function namesDeclaredBy(statement: Node): ts.Identifier[] {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return statement.name ? [statement.name] : []
  if (!ts.isVariableStatement(statement)) return []
  return statement.declarationList.declarations
    .flatMap(({ name }) => descendants(name, (each) => !ts.isExpression(each)))
    .filter(ts.isIdentifier)
    .filter((name) => (name.parent as ts.BindingElement).name === name)
}

function exportsOfStatement(statement: Node): [string, Node][] {
  if (ts.isExportAssignment(statement)) return [['default', statement.expression]]
  if (ts.isExportDeclaration(statement)) {
    const clause = statement.exportClause
    if (!clause || statement.isTypeOnly) return []
    const parts = ts.isNamedExports(clause)
      ? clause.elements.filter((e) => !e.isTypeOnly)
      : [clause]
    return parts.map((part) => [part.name.text, part])
  }
  if (!hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return []
  const names = namesDeclaredBy(statement)
  if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    return [['default', names[0] ?? statement]]
  return names.map((name) => [name.text, name])
}

export interface Exports {
  /** A declared name, an export specifier, or what is exported as `default`. */
  readonly named: ReadonlyMap<string, Node>
  /** Whether `export *` hands on the library. */
  readonly withLibrary: boolean
}

/** The values that a file exports, those that `export *` brings included. */
export function exportsOf(trees: Trees, file: string): Exports {
  const named = new Map<string, Node>()
  const files = new Set([file])
  for (const each of files) {
    for (const statement of trees.get(each)?.statements ?? []) {
      for (const [name, node] of exportsOfStatement(statement))
        if (!named.has(name) && (name !== 'default' || each === file)) named.set(name, node)
      if (ts.isExportDeclaration(statement) && !statement.exportClause && !statement.isTypeOnly)
        files.add(moduleAt(trees, statement.moduleSpecifier) ?? file)
    }
  }
  return { named, withLibrary: files.has(libraryName) }
}
