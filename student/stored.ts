// The versioned JSON files in a workspace's own folder. They are checked by hand, because loading
// a schema library would double the time that `kata list` takes.
import { UsageError } from '../track/errors.ts'
import { readText } from '../track/text.ts'
import { writeWhole } from './disk.ts'

const version = 1

export type Fields = Readonly<Record<string, unknown>>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The entries of `value` that are well formed. */
export function entriesOf<Item>(
  value: unknown,
  isItem: (item: unknown) => item is Item,
): Map<string, Item> {
  const entries = Object.entries(isFields(value) ? value : {})
  return new Map(entries.filter((entry): entry is [string, Item] => isItem(entry[1])))
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

function parse(path: string): unknown {
  try {
    return JSON.parse(readText(path))
  } catch {
    return undefined
  }
}

/** A file's fields: none if it is missing or damaged. One from a newer Katafold is refused. */
export function readStored(path: string): Fields {
  const fields = parse(path)
  if (isFields(fields) && fields.version === version) return fields
  if (isFields(fields) && Number(fields.version) > version) {
    throw new UsageError(
      `${path} comes from a newer Katafold, so it was left alone: upgrade the katafold package.`,
    )
  }
  return {}
}

export function writeStored(path: string, fields: object, flush: boolean): void {
  const plain = (_: string, value: unknown): unknown =>
    value instanceof Map ? Object.fromEntries(value) : value
  writeWhole(path, `${JSON.stringify({ version, ...fields }, plain, 2)}\n`, flush)
}
