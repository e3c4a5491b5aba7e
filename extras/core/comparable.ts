import { show } from '../show.ts'
import { BadArgument, refuse } from './arguments.ts'

export type Key = string | number | readonly Key[]

/** Checks a key. An array is copied and frozen, so that nobody can change it under the tree. */
export function toKey(value: unknown): Key {
  return typeof value === 'string' ? value : copyKey(value, [])
}

function copyKey(value: unknown, parents: readonly unknown[]): Key {
  if (typeof value === 'string') return value
  if (typeof value === 'number' && !Number.isNaN(value)) return value + 0 // -0 + 0 is 0
  if (!Array.isArray(value)) {
    const advice = Number.isNaN(value)
      ? ' NaN has no place in an order.'
      : ' Only those have an order; AssocDict and AssocSet take other keys.'
    refuse('a key made of strings, numbers or arrays of those', value, advice)
  }
  if (parents.includes(value)) throw new BadArgument('a key cannot contain itself.')
  const path = [...parents, value]
  return Object.freeze([...value].map((item) => copyKey(item, path)))
}

/** Negative when `a` comes first, zero when they are one key, positive when `b` comes first. */
export function compare(a: Key, b: Key): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a === b ? 0 : 1
  if (typeof a === 'object' && typeof b === 'object') return compareArrays(a, b)
  throw new BadArgument(`cannot order ${show(a)} and ${show(b)}: keys must be of one kind.`)
}

function compareArrays(a: readonly Key[], b: readonly Key[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(a[index], b[index])
    if (order !== 0) return order
  }
  return a.length - b.length
}
