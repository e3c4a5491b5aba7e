import { posix } from 'node:path'
import { importCandidates } from './import-candidates.ts'

/**
 * The `roots` and every file that they reach through relative imports, by path. `read` gives a
 * file's text, or `undefined` if there is no such file or it may not be used.
 */
export function followImports(
  roots: Readonly<Record<string, string>>,
  read: (path: string) => string | undefined,
): Record<string, string> {
  const files = new Map(Object.entries(roots).map(([path, text]) => [posix.normalize(path), text]))
  // A match in a comment or a string only brings in a file that is never run.
  for (const [importer, text] of files) {
    for (const [, , specifier = ''] of text.matchAll(
      /\b(?:from|import)\s*(?:\(\s*)?(['"])(\.[^'"\n]{0,250})\1/g,
    )) {
      for (const path of importCandidates(importer, specifier)) {
        const found = files.get(path) ?? read(path)
        if (found === undefined) continue
        files.set(path, found)
        break
      }
    }
  }
  return Object.fromEntries(files)
}
