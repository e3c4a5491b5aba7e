import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { Frame } from '../sandbox/protocol.ts'
import type { Script } from './compiler.ts'

/** The offset in the TypeScript `text` that a position in its compiled script came from. */
export function offsetOf(
  { line, column }: Frame,
  script: Script,
  text: string,
): number | undefined {
  const map = new TraceMap(script.map)
  const needle = { line, column: column - 1 }
  const before = originalPositionFor(map, needle)
  const found =
    before.line === null ? originalPositionFor(map, { ...needle, bias: LEAST_UPPER_BOUND }) : before
  if (found.line === null) return undefined
  const earlier = text.split(/[\n\u2028\u2029]/, found.line - 1)
  return earlier.reduce((offset, each) => offset + each.length + 1, found.column)
}
