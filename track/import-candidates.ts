/**
 * The TypeScript files that a relative import may mean, in the order that the compiler tries them.
 * Paths use `/` and start at the exercise's folder; an import that leaves it means none.
 * The sandbox uses this too, so it has no imports.
 */
export function importCandidates(importer: string, specifier: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier) || specifier.includes('\\')) return []
  const parts = importer.split('/').slice(0, -1)
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.pop() === undefined) return []
    if (part !== '..' && part !== '.' && part !== '') parts.push(part)
  }
  const path = parts.join('/')
  if (/\.[jt]s$/.test(path)) return [path.replace(/js$/, 'ts')]
  return [`${path}.ts`, [...parts, 'index.ts'].join('/')]
}
