import { tagOf } from './arguments.ts'
import { Collection } from './collection.ts'

type Fields = Record<string, unknown>

/** Made by `{ ... }` or `Object.create(null)`, in this realm or another. */
export function isRecord(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/**
 * Compares records, arrays, Dates, Maps, Sets and our collections by content, and anything else by
 * identity. As in a Map, `NaN` equals itself and `0` equals `-0`.
 */
export function equal(a: unknown, b: unknown, depth = 0, met?: Map<object, Set<object>>): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b)
  // Only a deep value can be cyclic, so shallow ones are spared the bookkeeping.
  if (depth > 3) {
    met ??= new Map()
    const partners = met.get(a) ?? new Set()
    if (partners.has(b)) return true
    met.set(a, partners.add(b))
  }
  const same = (x: unknown, y: unknown): boolean => equal(x, y, depth + 1, met)
  if (isRecord(a)) {
    const names = Object.keys(a)
    return (
      isRecord(b) &&
      names.length === Object.keys(b).length &&
      names.every(
        (name) => Object.hasOwn(b, name) && same((a as Fields)[name], (b as Fields)[name]),
      )
    )
  }
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.findIndex((item, index) => !same(item, b[index])) < 0
    )
  }
  const tag = tagOf(a)
  if (tag !== tagOf(b)) return false
  if (tag === 'Date') return Object.is(+a, +b)
  if (tag === 'Map' || tag === 'Set') {
    const [left, right] = [a, b] as Map<unknown, unknown>[]
    return (
      left.size === right.size &&
      [...left.keys()].every((key) => right.has(key) && same(left.get?.(key), right.get?.(key)))
    )
  }
  const kind = Collection.kindOf(a)
  if (!kind) return false
  const { storage, open } = kind
  return (
    storage.size(open(a)) === storage.size(open(b)) &&
    !storage.some(open(a), (value, key) => !same(value, storage.get(open(b), key)))
  )
}
