import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../track/package.ts'

/** The licence of each package that one of the bundled `files` came from. */
export function licencesOf(files: Iterable<string>): string {
  const folders = [...files].flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  )
  const notices = [...new Set(folders)].toSorted().map((folder) => {
    const read = (name: string): string => readFileSync(join(packageRoot, folder, name), 'utf8')
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>
    const texts = readdirSync(join(packageRoot, folder)).filter((file) => /^licen[cs]e/i.test(file))
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n').trim()
  })
  return `This folder bundles the packages below.\n\n${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
