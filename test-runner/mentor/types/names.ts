import * as ts from 'typescript/ast'
import { Arr, AssocDict, AssocSet, Dict, Maybe, SortedSet } from '../../../extras/index.ts'
import { misspellingOf } from '../../../track/errors.ts'
import { knownName } from '../code/meaning.ts'
import { libraryName } from '../code/modules.ts'
import { enclosing } from '../code/tree.ts'
import { sortsOf } from '../code/types.ts'
import { codeSpan } from '../wording.ts'
import type { Diagnose } from './diagnosis.ts'

// Errors about a name: an import, a variable or a member that is not there.

const collections = ['Dict', 'AssocDict', 'SortedSet', 'AssocSet']
const libraryExports = [...collections, 'Arr', 'Maybe', 'Comparable', 'pipe', 'todo']

/** What other languages and the built-in collections call the library's functions. */
const otherNames = new Map(
  Object.entries({
    member: 'has contains includes containsKey hasKey',
    insert: 'set put add push',
    remove: 'delete',
    size: 'length count',
    toList: 'entries toArray items',
    fromList: 'from fromArray fromEntries of',
    foldl: 'reduce fold foldLeft',
    foldr: 'reduceRight foldRight',
    any: 'some',
    all: 'every',
    map: 'mapValues',
    diff: 'difference',
    intersect: 'intersection',
    sortBy: 'sort',
    unionWith: 'mergeWith',
    withDefault: 'getOrElse orElse',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((name) => [name, ours] as const)),
)

function suggested(text: string): string | undefined {
  return /Did you mean '([^']+)'\?/.exec(text)?.[1]
}

/** The functions of one of the library's groups. */
function functionsOf(group: string): string[] {
  const groups: Record<string, object> = { Arr, AssocDict, AssocSet, Dict, Maybe, SortedSet }
  return Object.keys(groups[group] ?? {})
}

function closest(name: string, candidates: readonly string[]): string | undefined {
  const known = [name, otherNames.get(name)].find((each) => each && candidates.includes(each))
  return known ?? misspellingOf(name, candidates)
}

const forbiddenImport: Diagnose = ({ node, problem }) => {
  if (
    !ts.isStringLiteral(node) ||
    ![2307, 2580, 2591, 2732, 2792, 2882, 7016].includes(problem.code)
  )
    return undefined
  const values = { name: codeSpan(node.text), relative: /^\.\.?\//.test(node.text) }
  return { id: 'forbidden-import', values }
}

const missingImport: Diagnose = ({ node, problem }) => {
  if (!ts.isIdentifier(node) || ![2305, 2459, 2460, 2614, 2724].includes(problem.code))
    return undefined
  const from = enclosing(node, ts.isImportDeclaration)?.moduleSpecifier
  if (!from || !ts.isStringLiteral(from)) return undefined
  const library = from.text === libraryName
  const close = library ? misspellingOf(node.text, libraryExports) : suggested(problem.text)
  const values = { name: codeSpan(node.text), from: codeSpan(from.text), library }
  return { id: 'unknown-import', values: { ...values, close: close ? codeSpan(close) : false } }
}

const unknownName: Diagnose = ({ node, problem }) => {
  if (!ts.isIdentifier(node) || !problem.text.startsWith('Cannot find name')) return undefined
  const name = codeSpan(node.text)
  if (libraryExports.includes(node.text)) return { id: 'not-imported', values: { name } }
  if (node.text === 'require') return { id: 'forbidden-import', values: { name, relative: false } }
  if ([2580, 2584, 2591].includes(problem.code))
    return { id: 'unavailable-global', values: { name } }
  if (['Just', 'Nothing'].includes(node.text))
    return { id: 'maybe-has-no-wrapper', values: { name } }
  const close = suggested(problem.text)
  return { id: 'unknown-name', values: { name, close: close ? codeSpan(close) : false } }
}

const unknownMember: Diagnose = async ({ code, node, problem }) => {
  const access = node.parent
  if (![2339, 2551].includes(problem.code) || !ts.isPropertyAccessExpression(access))
    return undefined
  const { text } = access.name
  const name = codeSpan(text)
  const group = knownName(code, access.expression) ?? ''
  if (libraryExports.includes(group)) {
    if (group === 'Maybe' && /^(just|nothing|some|none)$/i.test(text))
      return { id: 'maybe-has-no-wrapper', values: { name } }
    const close = closest(text, functionsOf(group))
    const builtIn = group === 'Arr' && text in Array.prototype && text !== 'length'
    return { id: 'unknown-function', values: { name, group, builtIn, close: close ?? false } }
  }
  const [kind = '', ...others] = await sortsOf(code, access.expression)
  if (collections.includes(kind) && others.length === 0) {
    const close = closest(text, functionsOf(kind)) ?? false
    return { id: 'method-on-collection', values: { name, kind, close } }
  }
  const close = suggested(problem.text)
  return { id: 'unknown-property', values: { name, close: close ? codeSpan(close) : false } }
}

const indexing: Diagnose = async ({ code, node, problem }) => {
  if (![7052, 7053].includes(problem.code) || !ts.isElementAccessExpression(node)) return undefined
  const kind = String(await sortsOf(code, node.expression))
  if (kind === 'Dict' || kind === 'AssocDict') return { id: 'indexed-dict', values: { kind } }
  return kind === 'object' && /type 'string' can't be used/.test(problem.text)
    ? { id: 'indexed-object' }
    : undefined
}

const constructed: Diagnose = ({ code, node, problem }) => {
  const kind = knownName(code, node) ?? ''
  const misused = [2349, 2351].includes(problem.code) && collections.includes(kind)
  return misused ? { id: 'no-constructor', values: { kind } } : undefined
}

export const importErrors: readonly Diagnose[] = [forbiddenImport, missingImport, unknownName]
export const memberErrors: readonly Diagnose[] = [unknownMember, indexing, constructed]
