import { tagOf } from './core/arguments.ts'

/**
 * Prints any value on one line, much as it would be written: `Dict { "Betty" => 2 }`, `[1, 2]`,
 * `{ a: 1 }`. A value that contains itself shows `[Circular]` there.
 */
export function show(value: unknown): string {
  return showWithin([], value)
}

function braces(parts: readonly string[]): string {
  return parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`
}

function showWithin(parents: readonly object[], value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return value.name ? `[Function ${value.name}]` : '[Function]'
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value)
  if (parents.includes(value)) return '[Circular]'
  if (parents.length > 100) return '...'
  const path = [...parents, value]
  const inner = (part: unknown): string => showWithin(path, part)
  if (Array.isArray(value)) return `[${[...value].map(inner).join(', ')}]`

  const tag = tagOf(value)
  if (tag === 'Date') return `Date(${inner((value as Date).toJSON() ?? NaN)})`
  if (tag === 'RegExp') return String(value)
  if (tag === 'Error') return `${(value as Error).name}(${inner((value as Error).message)})`
  // Other iterables are left unread: reading a generator uses it up, and may never end.
  if (/^(Map|(Assoc)?Dict)$/.test(tag)) {
    const entries = [...(value as Iterable<unknown[]>)]
    return `${tag} ${braces(entries.map((entry) => entry.map(inner).join(' => ')))}`
  }
  if (/^(Sorted|Assoc)?Set$|\d.*Array$/.test(tag)) {
    return `${tag} ${braces([...(value as Iterable<unknown>)].map(inner))}`
  }
  const fields = Object.keys(value).map((name) => {
    const field = Object.getOwnPropertyDescriptor(value, name)!
    const label = /^[a-z_$][\w$]*$/i.test(name) ? name : inner(name)
    return `${label}: ${field.get ? '[Getter]' : inner(field.value)}`
  })
  const name: unknown = tag === 'Object' ? Object.getPrototypeOf(value)?.constructor?.name : tag
  return name && name !== 'Object' ? `${name} ${braces(fields)}` : braces(fields)
}
