import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { builtFile } from './package.ts'

let recording = false

/** Makes `prebuilt` store what it computes. Only the build calls this. */
export function recordPrebuilt(): void {
  mkdirSync(builtFile('prebuilt'), { recursive: true })
  recording = true
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24)
}

/**
 * The result of `make`, taken from the build if it saw the same `sources`. Results are found by
 * content, so an edited or private track is never answered with stale data.
 */
export async function prebuilt<Result>(
  sources: unknown,
  make: () => Promise<Result>,
): Promise<Result> {
  const file = builtFile('prebuilt', `${digest(sources)}.json`)
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Result
  const result = await make()
  if (recording) writeFileSync(file, JSON.stringify(result))
  return result
}
