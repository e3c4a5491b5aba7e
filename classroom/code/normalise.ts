import {
  isExportDeclaration,
  isImportDeclaration,
  isNamedExports,
  SyntaxKind as Kind,
  type Identifier,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import type { Trees } from './parser.ts'
import { scopesOf, type Binding, type Scopes } from './scopes.ts'
import { tokensOf } from './tokens.ts'

/** The code of one task: its functions, and the helpers that they reach. */
export interface TaskCode {
  /** Equal for code that differs only in local names, comments and layout. */
  readonly normal: string
  /** Start and end offsets of its statements in the solution file, but for types. */
  readonly spans: readonly (readonly [number, number])[]
}

interface Module {
  readonly tree: SourceFile
  readonly scopes: Scopes
  /** The name by which other files know each exported binding. */
  readonly exported: ReadonlyMap<Binding, string>
}

function moduleOf(tree: SourceFile): Module {
  const scopes = scopesOf(tree)
  const exported = new Map<Binding, string>()
  for (const binding of scopes.topLevel.values()) {
    const modifiers = binding.statements.flatMap((each) => each.getModifiers() ?? [])
    const has = (kind: Kind): boolean => modifiers.some((modifier) => modifier.kind === kind)
    if (has(Kind.ExportKeyword) && !has(Kind.DefaultKeyword)) exported.set(binding, binding.name)
  }
  for (const { exportClause, moduleSpecifier } of tree.statements.filter(isExportDeclaration)) {
    if (moduleSpecifier || !exportClause || !isNamedExports(exportClause)) continue
    for (const { name, propertyName = name } of exportClause.elements) {
      const binding = scopes.topLevel.get(propertyName.text)
      if (binding) exported.set(binding, name.text)
    }
  }
  return { tree, scopes, exported }
}

/** The spelling of a name that is not the student's to choose. */
function fixedName({ imported, isProperty, name }: Binding): string | undefined {
  if (!imported) return isProperty ? name : undefined
  const from = imported.from.replace(/\.[jt]s$/, '')
  return from === 'katafold/extras' ? imported.name : `${JSON.stringify(from)}.${imported.name}`
}

function numbering<Key>(prefix: string): { of(key: Key): string; given: Map<Key, string> } {
  const given = new Map<Key, string>()
  const of = (key: Key): string => {
    if (!given.has(key)) given.set(key, `${prefix}${given.size + 1}`)
    return given.get(key) as string
  }
  return { of, given }
}

/** An import that names something shows where the name is used. */
const isNamedImport = (node: Node): boolean => isImportDeclaration(node) && !!node.importClause

function wholeModule(module: Module, placeholder: (binding: Binding) => string): string {
  const spell = (node: Identifier): string => {
    const binding = module.scopes.bindingOf(node)
    if (!binding) return node.text
    return fixedName(binding) ?? module.exported.get(binding) ?? placeholder(binding)
  }
  const statements = module.tree.statements.filter((each) => !isNamedImport(each))
  return statements
    .map((each) => tokensOf(each, spell).join(' '))
    .filter(Boolean)
    .join('\n')
}

function wholeModules(
  modules: readonly (readonly [string, Module])[],
  placeholder: (binding: Binding) => string,
): string[] {
  return modules.map(([path, module]) => `// ${path}\n${wholeModule(module, placeholder)}`)
}

/** Statements that run for their effect, or bring in another file, and so bear on every task. */
function looseStatements({ tree, scopes }: Module): Node[] {
  const declaring = new Set([...scopes.topLevel.values()].flatMap((each) => each.statements))
  return tree.statements.filter((each) => {
    if (isExportDeclaration(each)) return each.moduleSpecifier !== undefined
    return !declaring.has(each) && !isNamedImport(each) && each.kind !== Kind.EmptyStatement
  })
}

function taskCode(
  module: Module,
  helpers: readonly (readonly [string, Module])[],
  functions: readonly string[],
  everyFunction: ReadonlySet<string>,
): TaskCode {
  const placeholder = numbering<Binding>('@').of
  const publicName = (binding: Binding): string | undefined => {
    const name = module.exported.get(binding) ?? binding.name
    return binding.statements.length > 0 && everyFunction.has(name) ? name : undefined
  }
  const topLevel = [...module.scopes.topLevel.values()]
  const roots = functions.flatMap((name) => topLevel.filter((each) => publicName(each) === name))
  const reached = new Set([...roots.flatMap((each) => each.statements), ...looseStatements(module)])
  let usesHelpers = false

  const spell = (node: Identifier): string => {
    const binding = module.scopes.bindingOf(node)
    if (!binding) return node.text
    usesHelpers ||= binding.imported?.from.startsWith('.') ?? false
    // Another task's function is that task's code, and is only named here.
    const kept = fixedName(binding) ?? publicName(binding)
    if (kept === undefined) for (const statement of binding.statements) reached.add(statement)
    return kept ?? placeholder(binding)
  }
  const lines: string[] = []
  // The set grows as it is read, so helpers come in the order of their first use.
  for (const statement of reached) {
    usesHelpers ||= isImportDeclaration(statement) || isExportDeclaration(statement)
    lines.push(tokensOf(statement, spell).join(' '))
  }
  return {
    normal: [...lines, ...(usesHelpers ? wholeModules(helpers, placeholder) : [])].join('\n'),
    spans: [...reached]
      .filter(
        ({ kind }) => kind !== Kind.TypeAliasDeclaration && kind !== Kind.InterfaceDeclaration,
      )
      .map((each) => [each.getStart(), each.end] as const)
      .toSorted(([a], [b]) => a - b),
  }
}

const modulesOf = (trees: Trees): [string, Module][] =>
  [...trees].map(([path, tree]) => [path, moduleOf(tree)])

/** Each task's code, given each task's functions. A task that lists none is the whole submission. */
export function normaliseTasks(trees: Trees, tasks: readonly (readonly string[])[]): TaskCode[] {
  const modules = modulesOf(trees)
  const [first, ...helpers] = modules
  const everyFunction = new Set(tasks.flat())
  return tasks.map((functions): TaskCode => {
    if (!first) return { normal: '', spans: [] }
    if (functions.length > 0) return taskCode(first[1], helpers, functions, everyFunction)
    const normal = wholeModules(modules, numbering<Binding>('@').of).join('\n')
    return { normal, spans: [[0, first[1].tree.end]] }
  })
}

/** A submission as Exercism's representer gives it, where equal names share one placeholder. */
export function represent(trees: Trees): { text: string; mapping: Record<string, string> } {
  const { of, given } = numbering<string>('PLACEHOLDER_')
  const text = wholeModules(modulesOf(trees), ({ name }) => of(name)).join('\n')
  return { text: `${text}\n`, mapping: Object.fromEntries([...given].map(([a, b]) => [b, a])) }
}
