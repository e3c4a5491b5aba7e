// Takes values apart and builds them again: as copies, or by way of JSON. A part that a value
// holds twice stays one part, and an object with no prototype becomes an ordinary one.
import { AssocDict, AssocSet, Dict, SortedSet } from '../../../extras/index.ts'
import { containerOf } from './values.ts'

/** A JSON primitive, or a kind and then its parts. Keys and values take turns. */
export type Encoded = string | number | boolean | null | readonly Encoded[]

function pairs(parts: readonly unknown[]): never[] {
  const entries = []
  for (let at = 0; at < parts.length; at += 2) entries.push([parts[at], parts[at + 1]])
  return entries as never[]
}

const builders: Readonly<Record<string, (parts: never[]) => unknown>> = {
  array: (parts) => parts,
  object: (parts) => Object.fromEntries(pairs(parts)),
  Map: (parts) => new Map(pairs(parts)),
  Set: (parts) => new Set(parts),
  Dict: (parts) => Dict.fromList(pairs(parts)),
  AssocDict: (parts) => AssocDict.fromList(pairs(parts)),
  SortedSet: (parts) => SortedSet.fromList(parts),
  AssocSet: (parts) => AssocSet.fromList(parts),
  Date: ([time]) => new Date(time),
  number: ([text]) => Number(text),
  undefined: () => undefined,
}

function build(kind: string, parts: readonly unknown[]): unknown {
  return builders[kind]?.(parts as never[])
}

function takeApart(value: unknown): { kind: string; parts: readonly unknown[] } | undefined {
  if (value instanceof Date) return { kind: 'Date', parts: [value.getTime()] }
  const { kind, keyed, entries = [] } = containerOf(value) ?? {}
  if (kind !== 'object')
    return kind === undefined
      ? undefined
      : { kind, parts: keyed ? entries.flat() : entries.map(([, item]) => item) }
  const plain = [null, Object.prototype].includes(Object.getPrototypeOf(value))
  return plain ? { kind, parts: Object.entries(value as object).flat() } : undefined
}

/** A deep copy that is not frozen, with `rename` applied to each string in it. */
export function copy(whole: unknown, rename: (text: string) => string = String): unknown {
  const copies = new Map<unknown, unknown>()
  const copyOf = (value: unknown): unknown => {
    if (typeof value === 'string') return rename(value)
    const apart = copies.has(value) ? undefined : takeApart(value)
    if (apart) copies.set(value, build(apart.kind, apart.parts.map(copyOf)))
    return copies.get(value) ?? value
  }
  return copyOf(whole)
}

/** `undefined` if the value holds something that JSON cannot carry, such as a function. */
export function encode(whole: unknown): Encoded | undefined {
  const built: unknown[] = []
  let complete = true
  const encoded = (value: unknown): Encoded => {
    if (value === undefined) return ['undefined']
    if (Object.is(value, -0)) return ['number', '-0']
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)]
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value
    if (built.includes(value)) return ['again', built.indexOf(value)]
    const { kind, parts = [] } = takeApart(value) ?? {}
    complete &&= kind !== undefined
    const result: Encoded = [kind ?? '', ...parts.map(encoded)]
    built.push(value)
    return result
  }
  const result = encoded(whole)
  return complete ? result : undefined
}

export function decode(whole: Encoded): unknown {
  const built: unknown[] = []
  const decoded = (encoded: Encoded): unknown => {
    if (typeof encoded !== 'object' || encoded === null) return encoded
    if (encoded[0] === 'again') return built[encoded[1] as number]
    const value = build(String(encoded[0]), encoded.slice(1).map(decoded))
    if (typeof value === 'object') built.push(value)
    return value
  }
  return decoded(whole)
}
