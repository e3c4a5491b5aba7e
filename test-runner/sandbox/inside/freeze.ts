import { containerOf, tagOf } from './values.ts'

/** Frozen all the way down, with no Map, Set or Date inside. */
const settled = new WeakSet<object>()

/** Walking a larger library collection on every call would make an honest fold quadratic. */
const largestWalked = 200

const writers = new Map<string, readonly string[]>([
  ['Map', ['set', 'delete', 'clear']],
  ['Set', ['add', 'delete', 'clear']],
  ['Date', Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))],
])

const refuseWrite = Object.freeze((): never => {
  throw new TypeError('Cannot assign to read only contents of an argument')
})

function partsOf(value: object, tag: string): readonly unknown[] {
  if (tag === 'Array') return value as unknown[]
  if (tag === 'Object') return Object.values(value)
  if (writers.has(tag)) return containerOf(value)?.entries.flat() ?? []
  const parts: unknown[] = []
  for (const part of value as Iterable<unknown>) if (parts.push(part) > largestWalked) break
  return tag.endsWith('Dict') ? parts.flat() : parts
}

function freezeInto(open: Set<object>, seen: Set<object>, value: unknown): void {
  if (typeof value !== 'object' || value === null || settled.has(value) || seen.has(value)) return
  const tag = tagOf(value)
  if (!/^(Array|Object|Map|Date|(Assoc)?Dict|(Assoc|Sorted)?Set)$/.test(tag)) return
  seen.add(value)
  for (const name of writers.get(tag) ?? [])
    Reflect.defineProperty(value, name, { value: refuseWrite })
  if (writers.has(tag)) open.add(value)
  Object.freeze(value)
  for (const part of partsOf(value, tag)) freezeInto(open, seen, part)
  if (open.size === 0) settled.add(value)
}

/**
 * Deeply freezes a call's arguments. Returns the Maps, Sets and Dates among them: their own methods
 * now refuse to write, but `Map.prototype.set.call` still can, so the caller compares them.
 */
export function freezeArguments(args: readonly unknown[]): object[] {
  const open = new Set<object>()
  const seen = new Set<object>()
  for (const arg of args) freezeInto(open, seen, arg)
  return [...open]
}
