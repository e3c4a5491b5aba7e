// What the code uses, in the names that a mentor.yaml has for it.
import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Checker } from 'typescript/async'
import { meaningOf, memberAt, type Names } from './meaning.ts'
import { isAccess, isLoop, isWritten, operatorOf, unwrap } from './tree.ts'

export interface Use {
  /** `Dict.update`, `.sort`, `Object.groupBy`, `??`, `loop`, or one of the exercise's functions. */
  readonly name: string
  readonly node: Node
}

/** A mention of something that the student declared at the top of a file. */
export interface Link {
  readonly node: Node
  readonly target: Node
}

interface Member {
  readonly node: Node
  readonly owner?: Node
  readonly name: string
}

const libraryFiles = Object.entries({
  arr: 'Arr',
  dict: 'Dict',
  maybe: 'Maybe',
  'assoc-dict': 'AssocDict',
  'assoc-set': 'AssocSet',
  'sorted-set': 'SortedSet',
})

function syntaxUse(node: Node): Use | undefined {
  if (isLoop(node)) return { name: 'loop', node }
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return { name: '...', node }
  if (node.kind === ts.SyntaxKind.QuestionDotToken) return { name: '?.', node }
  if (ts.isDeleteExpression(node)) return { name: 'delete', node }
  if (ts.isThrowStatement(node)) return { name: 'throw', node }
  const name = operatorOf(node)?.replace(/^(\?\?|\|\||&&)=$/, '$1')
  if (name === undefined) return undefined
  return { name, node: ts.isBinaryExpression(node) ? node.operatorToken : node }
}

/** The name of a property that the student's code gives a value to. */
function implementedName(names: Names, node: Node): string | undefined {
  if (isAccess(node)) return isWritten(node) ? memberAt(names, node)?.name : undefined
  if (!ts.isObjectLiteralElement(node) && !ts.isClassElement(node)) return undefined
  const { name } = node as { name?: Node }
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined
}

/** The file that declares a property, for the type that its owner has beneath any cast. */
async function declaringFile(checker: Checker, member: Member): Promise<string | undefined> {
  const type = await checker.getTypeAtLocation(unwrap(member.owner ?? member.node.parent))
  const apparent = await checker.getApparentType(await checker.getNonNullableType(type))
  return (await checker.getPropertyOfType(apparent, member.name))?.declarations[0]?.path
}

async function nameByType(
  checker: Checker,
  member: Member,
  implemented: boolean,
): Promise<string | undefined> {
  const file = await declaringFile(checker, member)
  if (file === undefined) return implemented ? undefined : `.${member.name}`
  const [, libraryFile] = /^\/node_modules\/katafold\/extras\/(?:api\/)?(.*)/.exec(file) ?? []
  const group = libraryFiles.find(([start]) => libraryFile?.startsWith(start))?.[1]
  if (group) return `${group}.${member.name}`
  if (!file.startsWith('/solution/')) return `.${member.name}`
  // A type of the student's may describe a built-in, but only a method that is called counts.
  const { parent } = member.node
  const called = ts.isCallExpression(parent) && parent.expression === member.node
  return called && !implemented ? `.${member.name}` : undefined
}

/** `wanted` are the names that rules ask about. Only for those is the compiler asked. */
export async function findUses(
  names: Names,
  checker: Checker,
  wanted: { readonly bans: readonly string[]; readonly others: readonly string[] },
): Promise<{ uses: Use[]; links: Link[] }> {
  const uses: Use[] = []
  const links: Link[] = []
  const members: Member[] = []
  const implemented = new Set<string | undefined>()

  for (const node of names.nodes) {
    const syntax = syntaxUse(node)
    if (syntax) uses.push(syntax)
    implemented.add(implementedName(names, node))
    const member = memberAt(names, node)
    const binding = names.bindings.get(node)
    const isDeclared = binding?.declarations.some((each) => (each as { name?: Node }).name === node)
    if (!member && (isDeclared || !ts.isIdentifier(node))) continue

    const meaning = meaningOf(names, node)
    if (meaning?.from === 'own') {
      const isOwner = isAccess(node.parent) && node.parent.expression === node
      const narrowed = isOwner && meaningOf(names, node.parent) !== undefined
      if (!narrowed) links.push({ node, target: meaning.declaration })
    } else if (meaning && meaning.from !== 'module') {
      // Taking a function out of its group is no use of it, unless that is how a task is solved.
      if (ts.isBindingElement(node) && !names.bindings.get(node.name ?? node)?.topLevel) continue
      const name = meaning.path.join('.').replace(/^\w+\.prototype(?=\.)/, '')
      uses.push({ name, node })
    } else if (member && !meaning) members.push({ node, ...member })
  }

  const banned = new Set(wanted.bans.map((name) => name.split('.').at(-1)))
  const others = new Set(wanted.others)
  const named = await Promise.all(
    members.map(async (member) => {
      const own = implemented.has(member.name)
      const plain = `.${member.name}`
      if (banned.has(member.name) || (own && others.has(plain)))
        return nameByType(checker, member, own)
      return plain
    }),
  )
  members.forEach(({ node }, index) => {
    const name = named[index]
    if (name) uses.push({ name, node: ts.isPropertyAccessExpression(node) ? node.name : node })
  })
  return { uses, links }
}

/** `Dict` covers `Dict.update`, and `.splice` covers `.splice.call`. */
export function isNamed(use: Use, name: string): boolean {
  return use.name === name || (/\w$/.test(name) && use.name.startsWith(`${name}.`))
}
