// Lexical scope: which declaration each name refers to. Asking the compiler would cost a round trip.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { childrenOf, isLoop, isWritten } from './tree.ts'

/** A declared value or an import. */
export interface Binding {
  readonly name: ts.Identifier
  /** More than one for a function with overloads. The last is the one that runs. */
  readonly declarations: Node[]
  readonly references: ts.Identifier[]
  readonly topLevel: boolean
  reassigned: boolean
}

export interface Bindings {
  /** Every node that is not part of a type, in source order. */
  readonly nodes: readonly Node[]
  readonly typeNodes: readonly Node[]
  /** By each declared name and each reference to it. */
  readonly bindings: ReadonlyMap<Node, Binding>
  /** Identifiers that refer to nothing declared here. */
  readonly globals: ReadonlySet<Node>
}

interface Scope {
  readonly names: Map<string, Binding>
  readonly outer?: Scope
  /** Whether a `var` stops here. */
  readonly isFunction: boolean
}

type Named = Node & { readonly name?: Node; readonly propertyName?: Node; readonly label?: Node }

function isType(node: Node): boolean {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return true
  return ts.isTypeNode(node) && !ts.isExpression(node)
}

function scopeInside(node: Node, outer: Scope): Scope {
  const isFunction = ts.isFunctionLike(node) || ts.isModuleBlock(node)
  const isBlock =
    ts.isBlock(node) ||
    isLoop(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isClassExpression(node)
  return isFunction || isBlock ? { names: new Map(), outer, isFunction } : outer
}

function isVar(declaration: Node): boolean {
  let root = declaration
  while (ts.isBindingElement(root)) root = root.parent.parent
  return (
    ts.isVariableDeclarationList(root.parent) && !(root.parent.flags & ts.NodeFlags.BlockScoped)
  )
}

/** The scope that this identifier declares a name in, if it is a declared name. */
function homeOf(name: ts.Identifier, scope: Scope): Scope | undefined {
  const parent: Named = name.parent
  if (parent.name !== name) return undefined
  if (ts.isFunctionDeclaration(parent)) return scope.outer
  if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) {
    let home = scope
    if (isVar(parent)) while (!home.isFunction && home.outer) home = home.outer
    return home
  }
  const declares =
    ts.isParameterDeclaration(parent) ||
    ts.isFunctionExpression(parent) ||
    ts.isClassDeclaration(parent) ||
    ts.isClassExpression(parent) ||
    ts.isEnumDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportSpecifier(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isNamespaceImport(parent)
  return declares ? scope : undefined
}

function isReference(name: ts.Identifier): boolean {
  const parent: Named = name.parent
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isExportSpecifier(parent)) {
    const from = (parent.parent.parent as ts.ExportDeclaration).moduleSpecifier
    return !from && (parent.propertyName ?? parent.name) === name
  }
  if (ts.isQualifiedName(parent)) return parent.left === name
  return parent.name !== name && parent.propertyName !== name && parent.label !== name
}

function declare(name: ts.Identifier, home: Scope): Binding {
  const binding = home.names.get(name.text) ?? {
    name,
    declarations: [],
    references: [],
    topLevel: !home.outer,
    reassigned: false,
  }
  home.names.set(name.text, binding)
  binding.declarations.push(name.parent)
  binding.reassigned ||= binding.declarations.length > 1 && ts.isVariableDeclaration(name.parent)
  return binding
}

function lookUp(name: string, start: Scope): Binding | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
    const binding = scope.names.get(name)
    if (binding) return binding
  }
  return undefined
}

export function bind(trees: Iterable<ts.SourceFile>): Bindings {
  const nodes: Node[] = []
  const typeNodes: Node[] = []
  const bindings = new Map<Node, Binding>()
  const globals = new Set<Node>()
  const references: [ts.Identifier, Scope][] = []

  for (const tree of trees) {
    const waiting: [Node, Scope, boolean][] = [
      [tree, { names: new Map(), isFunction: true }, false],
    ]
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, scope, belowType] = next
      const inType = belowType || isType(node)
      if (inType) typeNodes.push(node)
      else nodes.push(node)
      if (ts.isIdentifier(node)) {
        const home = inType ? undefined : homeOf(node, scope)
        if (home) bindings.set(node, declare(node, home))
        else if (isReference(node)) references.push([node, scope])
        continue
      }
      const inner = scopeInside(node, scope)
      for (const child of childrenOf(node).reverse()) waiting.push([child, inner, inType])
    }
  }

  for (const [name, scope] of references) {
    const binding = lookUp(name.text, scope)
    if (binding) {
      bindings.set(name, binding)
      binding.references.push(name)
      binding.reassigned ||= isWritten(name)
    } else globals.add(name)
  }
  return { nodes, typeNodes, bindings, globals }
}
