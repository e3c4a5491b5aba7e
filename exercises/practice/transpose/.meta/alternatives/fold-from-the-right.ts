import { Arr } from 'katafold/extras'

const addColumn = (rows: readonly string[], line: string): readonly string[] =>
  [...line.padEnd(rows.length)].map((character, row) => character + (rows[row] ?? ''))

export const transpose = (lines: readonly string[]): readonly string[] =>
  Arr.foldr(lines, [], addColumn)
