import { readFileSync, rmSync } from 'node:fs'
import { join, posix } from 'node:path'
import { declarationsIn } from '../track/library-types.ts'
import { builtFile } from '../track/package.ts'

/** Leaves in dist/types only what the `entries` lead to. */
export function pruneDeclarations(entries: readonly string[]): void {
  const folder = builtFile('types')
  const reached = new Set(entries)
  for (const name of reached) {
    for (const [, path] of readFileSync(join(folder, name), 'utf8').matchAll(
      /['"](\.[^'"]+)\.ts['"]/g,
    )) {
      reached.add(posix.join(posix.dirname(name), `${path}.d.ts`))
    }
  }
  for (const name of declarationsIn(folder)) if (!reached.has(name)) rmSync(join(folder, name))
}
