import type { ZodMiniType } from 'zod/mini'
import { TrackError, type Fault } from '../errors.ts'
import { parseData } from '../parse-data.ts'
import { readTrackFile } from '../track.ts'

/** The faults that `check` returns, or those that it throws. */
export function faultsOf(check: () => readonly Fault[]): readonly Fault[] {
  try {
    return check()
  } catch (error) {
    if (error instanceof TrackError) return error.faults
    throw error
  }
}

/** The messages whose condition failed are `false`, and are left out. */
export function faultsIn(file: string, messages: readonly (string | false)[]): Fault[] {
  return messages.flatMap((message) => (message === false ? [] : [{ file, message }]))
}

export function readData<Data>(file: string, schema: ZodMiniType<Data>): Data {
  return parseData(file, readTrackFile(file), schema)
}

export function repeated(items: readonly string[]): string[] {
  return [...new Set(items.filter((item, index) => items.indexOf(item) < index))]
}
