import { show } from '../../../extras/show.ts'
import type { Difference } from '../protocol.ts'
import { containerOf, fingerprint, tagOf, type Container } from './values.ts'

function typeName(value: unknown): string {
  if (value === undefined || value === null || Number.isNaN(value)) return `\`${String(value)}\``
  const kind = typeof value === 'object' ? containerOf(value)?.kind : typeof value
  const name =
    kind === 'object'
      ? 'plain object'
      : (kind ??
        (value instanceof Date
          ? 'Date'
          : tagOf(value) === 'Promise'
            ? 'Promise'
            : 'object of another kind'))
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`
}

/** The items of `all` that are left when each of `taken` has removed one equal to it. */
function without(all: readonly unknown[], taken: readonly unknown[]): unknown[] {
  const counts = new Map<string, number>()
  for (const key of taken.map((item) => fingerprint(item)))
    counts.set(key, (counts.get(key) ?? 0) + 1)
  return all.filter((item) => {
    const key = fingerprint(item)
    const count = counts.get(key) ?? 0
    counts.set(key, count - 1)
    return count <= 0
  })
}

function ofTexts(expected: string, received: string): Difference['kind'] {
  if (expected.replace(/\s/g, '') === received.replace(/\s/g, '')) return 'spacing'
  return expected.toLowerCase() === received.toLowerCase() ? 'case' : 'value'
}

function ofContainers(expected: Container, received: Container, at: string): Difference {
  const { keyed } = expected
  const labels = ({ entries }: Container): unknown[] => entries.map((entry) => entry[keyed ? 0 : 1])
  const missing = without(labels(expected), labels(received))
  const extra = without(labels(received), labels(expected))

  const twin = extra.find((key) => typeof key !== 'object' && String(key) === String(missing[0]))
  if (keyed && missing.length > 0 && twin !== undefined) {
    return { kind: 'key-type', at, expected: show(missing[0]), received: show(twin) }
  }
  const replaced =
    expected.kind === 'array' && missing.length > 0 && missing.length === extra.length
  if (!replaced && missing.length > 0)
    return { kind: keyed ? 'missing-key' : 'missing-item', at, what: show(missing[0]) }
  if (!replaced && extra.length > 0)
    return { kind: keyed ? 'extra-key' : 'extra-item', at, what: show(extra[0]) }

  const found = new Map(received.entries.map(([key, value]) => [fingerprint(key), value]))
  for (const [key, value] of keyed || replaced ? expected.entries : []) {
    const other = found.get(fingerprint(key))
    if (fingerprint(value) !== fingerprint(other))
      return differenceOf(value, other, `${at}[${show(key)}]`)
  }
  return {
    kind: expected.entries.some(
      (entry, index) => fingerprint(entry) !== fingerprint(received.entries[index]),
    )
      ? 'order'
      : 'other',
    at,
  }
}

function isUnset(object: unknown, key: unknown): boolean {
  const field = Object.getOwnPropertyDescriptor(object, String(key))
  return field !== undefined && 'value' in field && field.value === undefined
}

/** The first way in which `received` departs from `expected`. */
export function differenceOf(expected: unknown, received: unknown, at: string = ''): Difference {
  if (typeName(expected) !== typeName(received)) {
    return { kind: 'type', at, expected: typeName(expected), received: typeName(received) }
  }
  const [wanted, got] = [containerOf(expected), containerOf(received)]
  if (wanted && got) {
    // A field that holds `undefined` equals an absent one, but its key is not missing.
    const unset = wanted.kind === 'object' && wanted.entries.find(([key]) => isUnset(received, key))
    return unset
      ? differenceOf(unset[1], undefined, `${at}[${show(unset[0])}]`)
      : ofContainers(wanted, got, at)
  }
  const kind = typeof expected === 'string' ? ofTexts(expected, String(received)) : 'value'
  return {
    kind,
    at,
    expected: show(expected).slice(0, 300),
    received: show(received).slice(0, 300),
  }
}
