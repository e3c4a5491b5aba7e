import { readdirSync, readFileSync } from 'node:fs'
import { builtFile } from './package.ts'

/** The declaration files below `folder`, as sorted paths with `/`. */
export function declarationsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts'))
    .toSorted()
    .map((name) => name.replaceAll('\\', '/'))
}

/** The library's declaration files, by their path below its folder: `index.d.ts` and the rest. */
export function libraryTypes(): Record<string, string> {
  const read = (name: string): string => readFileSync(builtFile('extras', name), 'utf8')
  return Object.fromEntries(declarationsIn(builtFile('extras')).map((name) => [name, read(name)]))
}

export const bareTypesFile: string = builtFile('bare-types.json')

/** The same without doc comments, which are half of what the compiler would read. */
export function bareLibraryTypes(): Record<string, string> {
  return JSON.parse(readFileSync(bareTypesFile, 'utf8')) as Record<string, string>
}
