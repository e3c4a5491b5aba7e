import { tagOf } from './arguments.ts'
import { type Collection, kindOf } from './collection.ts'

type Fields = Record<string, unknown>
/** The pairs already being compared: to meet one again is to have gone round a cycle. */
type Met = Map<object, Set<object>>

/** Made by `{ ... }` or `Object.create(null)`, in this realm or another. */
export function isRecord(value: object): boolean {
  if (value.constructor === Object) return true
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/**
 * Compares records, arrays, Dates, Maps, Sets and our collections by content, and anything else by
 * identity. As in a Map, `NaN` equals itself and `0` equals `-0`.
 */
export function equal(a: unknown, b: unknown, depth = 0, met?: Met): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b)
  // Only a deep value can be cyclic, so shallow ones are spared the bookkeeping.
  if (depth > 3) {
    met ??= new Map()
    const partners = met.get(a) ?? new Set()
    if (partners.has(b)) return true
    met.set(a, partners.add(b))
  }
  if (Array.isArray(a) || !isRecord(a)) return equalContents(a, b, depth + 1, met)
  return isRecord(b) && equalFields(a as Fields, b as Fields, depth + 1, met)
}

/** Every look-up by a record key ends here, and `for...in` is the one loop that makes no array. */
function equalFields(a: Fields, b: Fields, depth: number, met?: Met): boolean {
  let unmatched = 0
  for (const name in a) {
    const value = a[name]
    if (value !== b[name] && !equal(value, b[name], depth, met)) return false
    // No string or number is inherited, so a match on one shows that `b` has the field.
    if (typeof value !== 'string' && typeof value !== 'number' && !Object.hasOwn(b, name))
      return false
    unmatched++
  }
  for (const _ in b) unmatched--
  return unmatched === 0
}

function equalContents(a: object, b: object, depth: number, met?: Met): boolean {
  const same = (x: unknown, y: unknown): boolean => equal(x, y, depth, met)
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
  const kind = kindOf(a)
  if (!kind) return false
  // Looking a key up in a sorted collection would throw if its keys were of another kind.
  if (!tag.startsWith('Assoc')) return same([...(a as Collection)], [...(b as Collection)])
  const { storage, open } = kind
  return (
    storage.size(open(a)) === storage.size(open(b)) &&
    !storage.some(open(a), (value, key) => !same(value, storage.get(open(b), key)))
  )
}
