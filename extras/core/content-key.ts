// Keys that are compared by content: how to hash one, and how to keep one safe from change.
import { BadArgument, refuse, tagOf } from './arguments.ts'
import { kindOf } from './collection.ts'
import { isRecord } from './equal.ts'

type Fields = Record<string, unknown>

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

function mix(hash: number, more: number): number {
  const product = Math.imul(hash ^ more, 0x9e3779b1)
  const stirred = Math.imul(product ^ (product >>> 15), 0x85ebca6b)
  return stirred ^ (stirred >>> 13)
}

function hashText(text: string): number {
  let hash = 0x1505
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return mix(hash, text.length)
}

function hashNumber(number: number): number {
  if ((number | 0) === number) return mix(0x2f6b, number)
  if (Number.isNaN(number)) return 1
  bits.setFloat64(0, number)
  return mix(mix(2, bits.getInt32(0)), bits.getInt32(4))
}

function refuseKey(key: unknown): never {
  const advice = ' Use records, arrays, Dates, primitives and the collections of this library.'
  if (tagOf(key) !== 'Object') refuse('a key that can be compared by content', key, advice)
  throw new BadArgument(`an instance of a class cannot be compared by content.${advice}`)
}

/** Equal keys get equal hashes. Throws for a key that has no content to compare. */
export function hashOf(key: unknown, depth = 0, parents?: readonly object[]): number {
  if (typeof key === 'string') return hashText(key)
  if (typeof key === 'number') return hashNumber(key)
  if (typeof key === 'function' || typeof key === 'symbol') refuseKey(key)
  if (typeof key !== 'object' || key === null) return ~hashText(String(key))
  if (parents?.includes(key)) throw new BadArgument('a key cannot contain itself.')
  // Only a deep key can be cyclic, so shallow ones are spared the bookkeeping.
  const path = depth > 3 ? [...(parents ?? []), key] : parents
  let hash = 3
  if (Array.isArray(key)) {
    for (const item of key) hash = mix(hash + 1, hashOf(item, depth + 1, path))
    return hash
  }
  if (!isRecord(key)) return hashInstance(key, depth + 1, path)
  // Fields are added up, because their order must not matter.
  for (const name in key) {
    hash = (hash + mix(hashText(name), hashOf((key as Fields)[name], depth + 1, path))) | 0
  }
  return hash
}

function hashInstance(key: object, depth: number, parents?: readonly object[]): number {
  let hash = 5
  if (tagOf(key) === 'Date') return ~hashNumber(+key)
  const kind = kindOf(key) ?? refuseKey(key)
  kind.storage.some(kind.open(key), (value, inner) => {
    hash = (hash + mix(mix(4, hashOf(inner, depth, parents)), hashOf(value, depth, parents))) | 0
  })
  return hash
}

/** A frozen copy of a key that `hashOf` accepted, which later changes to the original cannot reach. */
export function snapshot(key: unknown): unknown {
  if (typeof key !== 'object' || key === null) return key === 0 ? 0 : key
  if (Array.isArray(key)) return Object.freeze([...key].map(snapshot))
  if (isRecord(key)) {
    // A copy made by spreading takes several times as long to freeze.
    let copy: Fields = {}
    for (const name in key) {
      const value = snapshot((key as Fields)[name])
      // Assigning an inherited name, such as `__proto__`, would not make a field.
      if (name in copy) copy = { ...copy, [name]: value }
      else copy[name] = value
    }
    return Object.freeze(copy)
  }
  const kind = kindOf(key)
  return kind ? kind.wrap(kind.storage.filterMap(kind.open(key), snapshot)) : new Date(+key)
}
