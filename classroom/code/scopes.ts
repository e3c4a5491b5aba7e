import {
  isBindingElement,
  isFunctionLike,
  isIdentifier,
  isImportSpecifier,
  isParameterPropertyDeclaration,
  NodeFlags,
  SyntaxKind as Kind,
  type Identifier,
  type ImportDeclaration,
  type Node,
  type SourceFile,
} from 'typescript/ast'

/** A name that a file declares. */
export interface Binding {
  readonly name: string
  /** For a name of the top level, the statements that declare it. */
  readonly statements: Node[]
  /** For an import, the module and the name there: `*` for a namespace. */
  readonly imported?: { readonly from: string; readonly name: string } | undefined
  /** `constructor(private size)` declares a property too, so the name is not free to change. */
  readonly isProperty: boolean
}

type Named = Node & Partial<Record<'name' | 'propertyName' | 'right' | 'label', Node>>

const kinds = (...list: Kind[]): ((node: Node) => boolean) => {
  const set = new Set(list)
  return (node) => set.has(node.kind)
}
const isImport = kinds(Kind.ImportSpecifier, Kind.NamespaceImport, Kind.ImportClause)
const isOwnScope = kinds(Kind.FunctionExpression, Kind.ClassExpression)
const isVariable = kinds(Kind.VariableDeclaration, Kind.Parameter, Kind.BindingElement)
const isModule = kinds(Kind.SourceFile, Kind.ModuleBlock, Kind.ClassStaticBlockDeclaration)
const isBlock = kinds(
  Kind.Block,
  Kind.CaseBlock,
  Kind.ForStatement,
  Kind.ForInStatement,
  Kind.ForOfStatement,
)
const isBlockDeclaration = kinds(
  Kind.FunctionDeclaration,
  Kind.ClassDeclaration,
  Kind.TypeAliasDeclaration,
  Kind.InterfaceDeclaration,
  Kind.EnumDeclaration,
  Kind.ModuleDeclaration,
)

function above(node: Node, wanted: (ancestor: Node) => boolean): Node {
  let ancestor = node.parent
  while (ancestor.parent && !wanted(ancestor)) ancestor = ancestor.parent
  return ancestor
}

/** The node in which `declaration`'s name is visible, if it declares a variable or a type. */
function scopeOf(declaration: Node): Node | undefined {
  const block = (): Node => above(declaration, (node) => isBlock(node) || isModule(node))
  if (isImport(declaration) || isBlockDeclaration(declaration)) return block()
  if (isOwnScope(declaration)) return declaration
  if (declaration.kind === Kind.TypeParameter) {
    const inferred = declaration.parent.kind === Kind.InferType
    return inferred ? above(declaration, kinds(Kind.ConditionalType)) : declaration.parent
  }
  if (!isVariable(declaration)) return undefined
  if (isBindingElement(declaration)) return scopeOf(declaration.parent.parent)
  const { parent } = declaration
  if (parent.kind !== Kind.VariableDeclarationList) return parent
  if (parent.flags & NodeFlags.BlockScoped) return block()
  return above(declaration, (node) => isFunctionLike(node) || isModule(node))
}

function importOf(declaration: Node, name: string): Binding['imported'] {
  if (!isImport(declaration)) return undefined
  const statement = above(declaration, kinds(Kind.ImportDeclaration)) as ImportDeclaration
  const from = statement.moduleSpecifier.getText().slice(1, -1)
  if (isImportSpecifier(declaration)) return { from, name: declaration.propertyName?.text ?? name }
  return { from, name: declaration.kind === Kind.NamespaceImport ? '*' : 'default' }
}

/** Whether the identifier names a variable or a type, and not a property or a label. */
function isVariableName(node: Identifier): boolean {
  const parent: Named = node.parent
  if (parent.kind === Kind.ExportSpecifier) return (parent.propertyName ?? parent.name) === node
  if (parent.kind === Kind.QualifiedName) return parent.right !== node
  if (parent.propertyName === node || parent.label === node) return false
  if (parent.name !== node || parent.kind === Kind.ShorthandPropertyAssignment) return true
  return scopeOf(parent) !== undefined
}

export interface Scopes {
  readonly topLevel: ReadonlyMap<string, Binding>
  /** What an identifier refers to, or `undefined` for a property or a global. */
  bindingOf(node: Identifier): Binding | undefined
}

/** Resolves a file's names from its syntax alone. Types and values share one namespace here. */
export function scopesOf(tree: SourceFile): Scopes {
  const topLevel = new Map<string, Binding>()
  const scopes = new Map<Node, Map<string, Binding>>([[tree, topLevel]])

  const declare = (node: Named, statement: Node): void => {
    const scope = node.name && isIdentifier(node.name) ? scopeOf(node) : undefined
    if (scope) {
      const name = (node.name as Identifier).text
      const names = scopes.get(scope) ?? new Map<string, Binding>()
      const binding = names.get(name) ?? {
        name,
        statements: [],
        imported: importOf(node, name),
        isProperty: isParameterPropertyDeclaration(node, node.parent),
      }
      if (scope === tree) binding.statements.push(statement)
      scopes.set(scope, names.set(name, binding))
    }
    node.forEachChild((child) => declare(child, statement))
  }
  for (const statement of tree.statements) declare(statement, statement)

  return {
    topLevel,
    bindingOf(node) {
      if (!isVariableName(node)) return undefined
      const declares = (scope: Node): boolean => scopes.get(scope)?.has(node.text) ?? false
      return scopes.get(above(node, declares))?.get(node.text)
    },
  }
}
