import type { Node } from 'typescript/ast'
import { TypeFlags, type Type } from 'typescript/async'
import type { Code } from './code.ts'

const primitives: readonly [TypeFlags, string][] = [
  [TypeFlags.Any, 'any'],
  [TypeFlags.Never, 'never'],
  [TypeFlags.Undefined | TypeFlags.Void, 'undefined'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.BooleanLike, 'boolean'],
]

async function sortOf({ checker }: Code, type: Type): Promise<string> {
  const primitive = primitives.find(([flags]) => type.flags & flags)
  if (primitive) return primitive[1]
  if (!type.isObjectType()) return 'other'
  if (await checker.isArrayLikeType(type)) return 'array'
  if ((await type.getCallSignatures()).length > 0) return 'function'
  const symbol = await type.getSymbol()
  const isOwn = symbol?.declarations[0]?.path.startsWith('/solution/') ?? true
  return isOwn || !symbol || symbol.name.startsWith('__') ? 'object' : symbol.name
}

async function sortsIn(code: Code, type: Type): Promise<string[]> {
  const parts = type.isUnionType() ? await type.getTypes() : [type]
  return [...new Set(await Promise.all(parts.map((part) => sortOf(code, part))))].sort()
}

/**
 * What an expression may be, in alphabetical order: `number`, `undefined`, `array`, `function`,
 * `object`, or the name of a built-in or library type, such as `Map` or `Dict`.
 */
export async function sortsOf(code: Code, node: Node): Promise<string[]> {
  return sortsIn(code, await code.checker.getTypeAtLocation(node))
}

/** Whether an expression is always one of these sorts. */
export async function isSort(code: Code, node: Node, ...sorts: string[]): Promise<boolean> {
  return (await sortsOf(code, node)).every((sort) => sorts.includes(sort))
}

/** The sorts of an array's items, or of a collection's first type argument. */
export async function itemSortsOf(code: Code, node: Node): Promise<string[]> {
  const type = await code.checker.getTypeAtLocation(node)
  if (!type.isTypeReference()) return []
  const item = (await type.getNumberIndexType()) ?? (await code.checker.getTypeArguments(type))[0]
  return item ? sortsIn(code, item) : []
}
