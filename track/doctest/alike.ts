import { tagOf } from '../../extras/core/arguments.ts'
import { isRecord } from '../../extras/core/equal.ts'

/**
 * Whether a reader would take two values for the same. Entries must come in the same order, and
 * `1` is not `'1'`, nor `0` `-0`. The order of a record's fields is free.
 */
export function alike(a: unknown, b: unknown, parents: readonly object[] = []): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (parents.includes(a)) return false
  const tag = tagOf(a)
  if (tag !== tagOf(b)) return false
  const same = (x: unknown, y: unknown): boolean => alike(x, y, [...parents, a])
  if (Symbol.iterator in a && Symbol.iterator in b) {
    const [left, right] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]]
    return left.length === right.length && left.every((item, index) => same(item, right[index]))
  }
  if (tag === 'Date') return Object.is(+a, +b)
  if (tag === 'RegExp' || tag === 'Error') return String(a) === String(b)
  // What a Promise or a WeakMap holds cannot be seen, so it is like nothing but itself.
  if (tag !== 'Object') return false
  const sameClass = isRecord(a) ? isRecord(b) : a.constructor === b.constructor
  return sameClass && same(fieldsOf(a), fieldsOf(b))
}

function fieldsOf(record: object): [string, unknown][] {
  return Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1))
}
