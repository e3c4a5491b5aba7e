// What a name stands for, through imports, aliases and destructuring.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Bindings } from './bindings.ts'
import { libraryName, moduleAt, type Exports, type Trees } from './modules.ts'
import { binary, descendants, isAccess, literalOf, unwrap } from './tree.ts'

export interface Names extends Bindings {
  readonly trees: Trees
  readonly exports: ReadonlyMap<string, Exports>
}

export type Meaning =
  /** The path is `['Dict', 'update']` or `['Map']`, and empty for the namespace itself. */
  | { readonly from: 'library' | 'global'; readonly path: readonly string[] }
  | { readonly from: 'module'; readonly file: string }
  /** Declared by the student. */
  | { readonly from: 'own'; readonly declaration: Node }

/** Aliases may form a circle. No honest chain of them is this long. */
const longestChain = 40

function constantText(names: Names, node: Node, depth: number): string | undefined {
  if (depth > 4) return undefined
  const sum = binary(node, '+')
  if (sum) {
    const [left, right] = [sum.left, sum.right].map((side) => constantText(names, side, depth + 1))
    return left === undefined || right === undefined ? undefined : left + right
  }
  const binding = names.bindings.get(unwrap(node))
  const declaration = binding?.reassigned ? undefined : binding?.declarations[0]
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer)
    return constantText(names, declaration.initializer, depth + 1)
  const literal = literalOf(node)
  return typeof literal === 'string' ? literal : undefined
}

function keyText(names: Names, key: Node | undefined): string | undefined {
  if (!key) return undefined
  if (ts.isIdentifier(key)) return key.text
  return constantText(names, ts.isComputedPropertyName(key) ? key.expression : key, 0)
}

/** A property that is read: `owner.name`, `owner['name']` or `const { name } = owner`. */
export function memberAt(names: Names, node: Node): { owner?: Node; name: string } | undefined {
  if (isAccess(node)) {
    const name = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : constantText(names, node.argumentExpression, 0)
    return name === undefined ? undefined : { owner: node.expression, name }
  }
  if (ts.isCallExpression(node) && isAccess(node.expression)) {
    const { expression: host } = node.expression
    const isReflect = ts.isIdentifier(host) && host.text === 'Reflect' && names.globals.has(host)
    if (!isReflect || memberAt(names, node.expression)?.name !== 'get') return undefined
    const [owner, key] = node.arguments
    const name = key && constantText(names, key, 0)
    return name === undefined ? undefined : { owner, name }
  }
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined
  const name = node.dotDotDotToken ? undefined : keyText(names, node.propertyName ?? node.name)
  const holder = node.parent.parent
  const owner = ts.isVariableDeclaration(holder) ? holder.initializer : holder
  return name === undefined ? undefined : { owner, name }
}

function moduleMeaning(names: Names, node: Node): Meaning | undefined {
  const statement = ts.findAncestor(
    node,
    (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
  ) as ts.ImportDeclaration | undefined
  const file = moduleAt(names.trees, statement?.moduleSpecifier)
  if (file === undefined) return undefined
  return file === libraryName ? { from: 'library', path: [] } : { from: 'module', file }
}

/** One property of an object of helpers, so that a call to it does not count as a use of all. */
function ownMember(names: Names, holder: Node, name: string): Node | undefined {
  const value = ts.isVariableDeclaration(holder) && holder.initializer && unwrap(holder.initializer)
  if (!value || !ts.isObjectLiteralExpression(value)) return undefined
  if (!names.bindings.get(holder.name)?.topLevel) return undefined
  const member = value.properties.findLast(
    (each) => ts.isSpreadAssignment(each) || keyText(names, each.name) === name,
  )
  if (!member || ts.isSpreadAssignment(member)) return undefined
  const usesThis = descendants(member).some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)
  return usesThis ? undefined : member
}

function memberOf(
  names: Names,
  owner: Meaning | undefined,
  name: string,
  depth: number,
): Meaning | undefined {
  if (owner?.from === 'module') {
    const { named, withLibrary } = names.exports.get(owner.file) ?? {}
    const node = named?.get(name)
    if (node) return meaningOf(names, node, depth) ?? { from: 'own', declaration: node }
    return withLibrary ? { from: 'library', path: [name] } : undefined
  }
  if (owner?.from !== 'own') return owner && { from: owner.from, path: [...owner.path, name] }
  const member = ownMember(names, owner.declaration, name)
  return member && declaredMeaning(names, member, depth)
}

function declaredMeaning(names: Names, declaration: Node, depth: number): Meaning | undefined {
  if (ts.isNamespaceImport(declaration)) return moduleMeaning(names, declaration)
  if (ts.isImportClause(declaration))
    return memberOf(names, moduleMeaning(names, declaration), 'default', depth)
  if (ts.isImportSpecifier(declaration)) {
    const { text } = declaration.propertyName ?? declaration.name
    return memberOf(names, moduleMeaning(names, declaration), text, depth)
  }
  let source: Node | undefined
  if (ts.isBindingElement(declaration)) source = declaration
  else if (ts.isShorthandPropertyAssignment(declaration)) source = declaration.name
  else if (ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration))
    source = declaration.initializer
  return (source && meaningOf(names, source, depth)) ?? { from: 'own', declaration }
}

export function meaningOf(names: Names, expression: Node, followed = 0): Meaning | undefined {
  const depth = followed + 1
  if (depth > longestChain) return undefined
  const node = unwrap(expression)
  if (ts.isIdentifier(node)) {
    if (names.globals.has(node))
      return { from: 'global', path: node.text === 'globalThis' ? [] : [node.text] }
    const binding = names.bindings.get(node)
    const declaration = binding?.declarations.at(-1)
    if (!binding || !declaration) return undefined
    if (binding.reassigned) return { from: 'own', declaration }
    return declaredMeaning(names, declaration, depth)
  }
  if (ts.isNamespaceExport(node)) return moduleMeaning(names, node)
  if (ts.isExportSpecifier(node)) {
    const local = node.propertyName ?? node.name
    const module = moduleMeaning(names, node)
    return module ? memberOf(names, module, local.text, depth) : meaningOf(names, local, depth)
  }
  const member = memberAt(names, node)
  if (!member?.owner) return undefined
  return memberOf(names, meaningOf(names, member.owner, depth), member.name, depth)
}

/** `Dict.update`, `pipe` or `Object.keys`: the name of something that the student did not write. */
export function knownName(names: Names, node: Node): string | undefined {
  const meaning = meaningOf(names, node)
  return meaning && 'path' in meaning ? meaning.path.join('.') : undefined
}
