import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

// Bytes 0x80 to 0x9f of Windows-1252. Some Node releases decode that label as Latin-1.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

function decodeBytes(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  const even = bytes.subarray(0, bytes.length & ~1)
  // Without a byte-order mark, UTF-16 shows in the zero half of its first characters.
  if (mark === 'fffe' || (bytes[1] === 0 && bytes[0] !== 0)) return even.toString('utf16le')
  if (mark === 'feff' || (bytes[0] === 0 && bytes[1] !== 0)) {
    return Buffer.from(even).swap16().toString('utf16le')
  }
  if (isUtf8(bytes)) return bytes.toString('utf8')
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => windows1252.charAt(char.charCodeAt(0) - 0x80))
}

/** A file's text, whether saved as UTF-8, UTF-16 or Windows-1252, with `\n` line ends. */
function decodeText(bytes: Uint8Array): string {
  return decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n')
}

export function readText(path: string): string {
  return decodeText(readFileSync(path))
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}
