import { readdirSync, readFileSync } from 'node:fs'
import { builtFile } from './package.ts'

/** The library's declaration files, by their path below its folder: `index.d.ts` and the rest. */
export function libraryTypes(): Record<string, string> {
  const names = readdirSync(builtFile('extras'), { recursive: true, encoding: 'utf8' })
  return Object.fromEntries(
    names
      .filter((name) => name.endsWith('.d.ts'))
      .toSorted()
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(builtFile('extras', name), 'utf8')]),
  )
}

export const bareTypesFile: string = builtFile('bare-types.json')

/** The same without doc comments, which are half of what the compiler would read. */
export function bareLibraryTypes(): Record<string, string> {
  return JSON.parse(readFileSync(bareTypesFile, 'utf8')) as Record<string, string>
}
