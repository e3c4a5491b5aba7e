import { isUtf8 } from 'node:buffer'
import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync, type UnzipFileInfo } from 'fflate'
import { defaultLimits } from '../test-runner/limits.ts'
import { UsageError } from '../track/errors.ts'
import { isIgnored, type Unplaced } from './class-files.ts'
import { segmentsOf } from './students.ts'

const maxEntries = 100_000

// Bytes 0x80 to 0xa5 of code page 437, the zip format's default. In Latin-1 none is a letter.
const codePage437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ'

/** A name that is not marked as UTF-8 comes out as Latin-1. macOS means UTF-8, Windows a code page. */
function decodeName(name: string): string {
  const bytes = Buffer.from(name, 'latin1')
  if (bytes.toString('latin1') !== name) return name
  if (isUtf8(bytes)) return bytes.toString()
  return name.replace(/[\x80-\xa5]/g, (char) => codePage437.charAt(char.charCodeAt(0) - 0x80))
}

function leavesFolder(name: string): boolean {
  // Windows drops the dots and spaces that end a name, so `.. ` climbs too.
  return /^([\\/]|[a-z]:)/i.test(name) || segmentsOf(name).some((part) => /^[. ]+$/.test(part))
}

/**
 * Unpacks a zip file into `folder`, as plain files only. Code and inner archives get their
 * contents; any other entry becomes an empty file, which is enough to name it. Gives the entries
 * that it left out and the bytes that it wrote, or throws if those would pass `maxBytes`.
 */
export function unpack(
  archive: string,
  folder: string,
  maxBytes: number,
): { refused: Unplaced[]; bytes: number } {
  const tooLarge = new UsageError(
    `it holds more than ${Math.floor(maxBytes / 2 ** 20)} MiB or ${maxEntries} files`,
  )
  if (statSync(archive).size > maxBytes) throw tooLarge
  const refused: Unplaced[] = []
  const entries = new Map<string, { name: string; oversize: boolean }>()
  let bytes = 0

  const filter = ({ name: stored, size, originalSize }: UnzipFileInfo): boolean => {
    const name = decodeName(stored)
    if (/[\\/]$/.test(name)) return false
    if (leavesFolder(name) || entries.has(stored)) {
      const reason = entries.has(stored)
        ? 'a second entry of that name'
        : 'leads out of the archive'
      refused.push({ path: name, reason })
      return false
    }
    if (segmentsOf(name).some(isIgnored)) return false
    const length = Math.max(size, originalSize)
    const oversize = /\.ts$/i.test(name) && originalSize > defaultLimits.bytes
    const wanted = /\.(ts|zip)$/i.test(name) && !oversize
    entries.set(stored, { name, oversize })
    bytes += oversize ? defaultLimits.bytes : wanted ? length : 0
    if (bytes > maxBytes || entries.size > maxEntries) throw tooLarge
    return wanted
  }
  let contents: Map<string, Uint8Array>
  try {
    contents = new Map(Object.entries(unzipSync(readFileSync(archive), { filter })))
  } catch (error) {
    throw error === tooLarge ? error : new UsageError('it is damaged, locked or no zip file')
  }

  for (const [stored, { name, oversize }] of entries) {
    const file = join(folder, ...segmentsOf(name))
    try {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, contents.get(stored) ?? '', { flag: 'wx' })
      // Its size alone gets this file the Grade that it would get outside an archive.
      if (oversize) truncateSync(file, defaultLimits.bytes + 1)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      refused.push({ path: name, reason: `cannot be unpacked (${code})` })
    }
  }
  return { refused, bytes }
}
