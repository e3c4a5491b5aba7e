// Looks at values by what they are, not by what they claim to be.
import { AssocDict, AssocSet, Dict, SortedSet } from '../../../extras/index.ts'

export type Entry = readonly [key: unknown, value: unknown]

/** A value with parts. The items of a list or set are the values of its `entries`. */
export interface Container {
  /** `array`, `object`, `Map`, `Set`, or a library collection's name. */
  readonly kind: string
  readonly keyed: boolean
  readonly ordered: boolean
  readonly entries: readonly Entry[]
}

interface Kind extends Omit<Container, 'entries'> {
  readonly prototype: { [Symbol.iterator](): Iterable<unknown> }
}

export const emptyCollections: readonly object[] = [
  Dict.empty(),
  AssocDict.empty(),
  SortedSet.empty(),
  AssocSet.empty(),
]

const kinds: readonly Kind[] = [...emptyCollections, new Map(), new Set()].map((sample) => {
  const kind = tagOf(sample)
  return {
    kind,
    keyed: !kind.endsWith('Set'),
    ordered: kind.length > 3,
    prototype: Object.getPrototypeOf(sample),
  }
})

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

const numbered = (items: Iterable<unknown>): Entry[] =>
  Array.from(items, (item, index) => [index, item])

export function containerOf(value: unknown): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (Array.isArray(value)) {
    const entries = Array.from({ length: value.length }, (_, index): Entry => [index, value[index]])
    return { kind: 'array', keyed: false, ordered: true, entries }
  }
  const tag = tagOf(value)
  if (tag === 'Object') {
    const entries = Object.entries(value).filter(([, field]) => field !== undefined)
    return { kind: 'object', keyed: true, ordered: false, entries }
  }
  const known = kinds.find(({ kind }) => kind === tag)
  if (!known) return undefined
  try {
    // The real iterator reads private state, so it throws on an imitation.
    const items = [...known.prototype[Symbol.iterator].call(value)]
    return {
      kind: tag,
      keyed: known.keyed,
      ordered: known.ordered,
      entries: known.keyed ? (items as Entry[]) : numbered(items),
    }
  } catch {
    return undefined
  }
}

/** Text that is the same for two values exactly when they are equal. `0` equals `-0`. */
export function fingerprint(value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (parents.includes(value)) return 'circular'
  const container = containerOf(value)
  if (!container) {
    const printable = value instanceof Error || value instanceof RegExp || ArrayBuffer.isView(value)
    return `<${JSON.stringify([tagOf(value), value instanceof Date ? +value : printable && String(value)])}>`
  }
  parents.push(value)
  const parts = container.entries.map(([key, item]) =>
    container.keyed
      ? `${fingerprint(key, parents)}:${fingerprint(item, parents)}`
      : fingerprint(item, parents),
  )
  parents.pop()
  return `${container.kind}(${(container.ordered ? parts : parts.sort()).join()})`
}
