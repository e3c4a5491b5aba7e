import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as z from 'zod/mini'
import { UsageError } from '../track/errors.ts'
import type { Site } from './site.ts'

/** Lists the files written, so that the next run replaces those and no others. */
const RECORD = '.katafold-site.json'

const record = z.object({
  version: z.literal(1),
  files: z.array(z.string().check(z.regex(/^([\w-]+\/)?[\w-]+\.\w+$/))),
})

function writtenBefore(folder: string): string[] {
  const file = join(folder, RECORD)
  if (!existsSync(file)) return []
  try {
    return record.parse(JSON.parse(readFileSync(file, 'utf8'))).files
  } catch {
    throw new UsageError(`${file} is damaged or from a newer version: give --out a new folder.`)
  }
}

export function writeSite(site: Site, folder: string): void {
  const before = writtenBefore(folder)
  const files = [...site.keys()]
  const foreign = files.find((path) => !before.includes(path) && existsSync(join(folder, path)))
  if (foreign) {
    const file = join(folder, foreign)
    throw new UsageError(`The site would replace ${file}: move that, or give --out another folder.`)
  }
  try {
    mkdirSync(folder, { recursive: true })
    for (const path of before) if (!site.has(path)) rmSync(join(folder, path), { force: true })
    // The record goes first, so that a run that is cut short can be repeated.
    writeFileSync(join(folder, RECORD), `${JSON.stringify({ version: 1, files })}\n`)
    for (const [path, text] of site) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new UsageError(
      `Cannot write to ${folder} (${code}): give --out a folder you can write to.`,
    )
  }
}
