import { show } from '../../../extras/show.ts'
import type { Example } from '../../grade.ts'
import { containerOf } from './values.ts'

const mostItems = 20
const longestText = 400

function functionSource(value: unknown): string {
  return Function.prototype.toString
    .call(value)
    .replace(/\(0, \w+_\d\.(\w+)\)/g, '$1')
    .replace(/\b\w+_\d\./g, '')
    .replace(/\s+/g, ' ')
}

/** A value as the code that builds it, so that a student can paste the call. */
function source(value: unknown, depth: number): string {
  if (typeof value === 'function')
    return value.name.length > 0 && /native code/.test(functionSource(value))
      ? value.name
      : functionSource(value)
  if (value instanceof Date) return `new Date(${show(value.toJSON())})`
  const container = containerOf(value)
  if (!container) return show(value)
  if (depth > 8) return '…'
  const { kind, keyed, entries } = container
  const parts = entries.slice(0, mostItems).map(([key, item]) => {
    const text = source(item, depth + 1)
    if (kind !== 'object') return keyed ? `[${source(key, depth + 1)}, ${text}]` : text
    if (key === '__proto__') return `["__proto__"]: ${text}`
    return `${/^[a-z_$][\w$]*$/i.test(String(key)) ? String(key) : show(key)}: ${text}`
  })
  if (entries.length > mostItems) parts.push(`… ${entries.length - mostItems} more`)
  const list = parts.join(', ')
  if (kind === 'array') return `[${list}]`
  if (kind === 'object') return list ? `{ ${list} }` : '{}'
  if (kind === 'Map' || kind === 'Set') return `new ${kind}(${list && `[${list}]`})`
  return list ? `${kind}.fromList([${list}])` : `${kind}.empty()`
}

function clip(text: string, from: number, length: number): string {
  return (
    (from > 0 ? '…' : '') +
    text.slice(from, from + length) +
    (text.length > from + length ? '…' : '')
  )
}

export function printCall(name: string, args: readonly unknown[]): string {
  return clip(`${name}(${args.map((arg) => source(arg, 0)).join(', ')})`, 0, longestText * 3)
}

/** Long results are cut around their first difference, so that the two never look alike. */
export function exampleOf(call: string, expected: string, received: string): Example {
  let same = 0
  while (same < expected.length && expected[same] === received[same]) same++
  const from = same > longestText * 0.75 ? same - 40 : 0
  return {
    call,
    expected: clip(expected, from, longestText),
    received: clip(received, from, longestText),
  }
}
