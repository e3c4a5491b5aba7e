// Fitting coloured text into a terminal's columns.
import type { Display } from '../test-runner/report/display.ts'

// oxlint-disable-next-line no-control-regex
const pieces = /\x1b\[[\d;]*m|[^]/gu
const wide =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6]/u

function columnsOf(piece: string): number {
  if (piece.length === 1 && piece < '\u0300') return 1
  if (piece.startsWith('\x1b') || /[\p{Mn}\p{Cf}]/u.test(piece)) return 0
  return wide.test(piece) ? 2 : 1
}

export function widthOf(line: string): number {
  return (line.match(pieces) ?? []).reduce((sum, piece) => sum + columnsOf(piece), 0)
}

/** The rows that `text` fills. A line that is too long goes on below, in the same colours. */
export function rowsOf(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    const rows = ['']
    let used = 0
    let colours = ''
    for (const piece of line.replaceAll('\t', '  ').match(pieces) ?? []) {
      const columns = columnsOf(piece)
      if (piece.startsWith('\x1b')) colours += piece
      if (used > 0 && used + columns > width) {
        rows.push(colours)
        used = 0
      }
      rows[rows.length - 1] += piece
      used += columns
    }
    return rows
  })
}

/** The same display, no wider than prose is comfortable to read. */
export function forProse({ color, width }: Display): Display {
  return { color, width: Math.min(width, 100) }
}

/** Joins `items` into as few lines as fit, and breaks none of them. */
export function flow(items: readonly string[], gap: string, width: number): string {
  const lines: string[] = []
  for (const item of items) {
    const joined = lines.length > 0 ? lines.at(-1) + gap + item : undefined
    if (joined !== undefined && widthOf(joined) <= width) lines[lines.length - 1] = joined
    else lines.push(item)
  }
  return lines.join('\n')
}
