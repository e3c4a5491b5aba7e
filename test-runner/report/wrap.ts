import { stripVTControlCharacters } from 'node:util'

export function visibleLength(text: string): number {
  return stripVTControlCharacters(text).length
}

/** Breaks each line at spaces to fit `width`. A word that is too long stays whole. */
export function wrap(text: string, width: number): string {
  const wrapLine = (line: string): string[] => {
    const lines: string[] = []
    for (const word of line.split(' ')) {
      const last = lines.at(-1)
      if (last !== undefined && visibleLength(`${last} ${word}`) <= width)
        lines[lines.length - 1] = `${last} ${word}`
      else lines.push(word)
    }
    return lines
  }
  return text.split('\n').flatMap(wrapLine).join('\n')
}

export function indent(text: string, prefix: string): string {
  return text.replace(/^(?=.)/gm, prefix)
}
