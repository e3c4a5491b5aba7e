import { Arr, pipe } from 'katafold/extras'

function rowAt(lines: readonly string[], position: number): string {
  return pipe(
    lines,
    Arr.map((line) => line.at(position)),
    Arr.reverse,
    Arr.dropWhile((character) => character === undefined),
    Arr.reverse,
    Arr.map((character) => character ?? ' '),
    Arr.join(''),
  )
}

/** The lines as columns. A gap becomes a space only if a later line has a character there. */
export function transpose(lines: string[]): string[] {
  const longest = Arr.maximumBy(lines, (line) => line.length) ?? ''
  return Array.from({ length: longest.length }, (_, position) => rowAt(lines, position))
}
