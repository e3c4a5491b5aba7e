import fc from 'fast-check'
import type { Probe } from 'katafold'

const lines = fc.array(fc.constantFrom('a', 'bc', 'def', 'g h', '1', '20', 'It is.'), {
  maxLength: 4,
})

type Cell = string | undefined

const widest = (lines: string[]): number => Math.max(0, ...lines.map((line) => line.length))
const cells = (lines: string[], height = widest(lines)): Cell[][] =>
  Array.from({ length: height }, (_, position) => lines.map((line) => line.at(position)))
const padded = (row: Cell[]): string => row.map((cell) => cell ?? ' ').join('')
const fitted = (row: Cell[]): string =>
  padded(row.slice(0, row.findLastIndex((cell) => cell !== undefined) + 1))

export const transpose: Probe<[string[]]> = {
  input: fc.tuple(lines),
  mistakes: {
    'never-pads': (lines) => cells(lines).map((row) => row.join('')),
    'pads-on-the-right': (lines) => cells(lines).map(padded),
    'trims-real-spaces': (lines) => cells(lines).map((row) => padded(row).trimEnd()),
    'trims-both-ends': (lines) => cells(lines).map((row) => padded(row).trim()),
    'height-from-first-line': (lines) => cells(lines, lines.at(0)?.length).map(fitted),
    'writes-undefined': (lines) => cells(lines).map((row) => row.map(String).join('')),
    'looks-one-line-ahead': (lines) =>
      cells(lines).map((row) =>
        row.map((cell, index) => cell ?? (row[index + 1] === undefined ? '' : ' ')).join(''),
      ),
    'pads-leading-gaps-only': (lines) =>
      cells(lines).map(
        (row) => ' '.repeat(row.findIndex((cell) => cell !== undefined)) + row.join(''),
      ),
    'no-lines-give-a-row': (lines) => (lines.length === 0 ? [''] : cells(lines).map(fitted)),
  },
}
