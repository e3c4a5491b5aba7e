import { existsSync } from 'node:fs'
import { join } from 'node:path'
import pc from 'picocolors'
import type { Display } from '../test-runner/report/display.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { terminalMarkdown } from '../test-runner/report/terminal-markdown.ts'
import { wrap } from '../test-runner/report/wrap.ts'
import { UsageError } from '../track/errors.ts'
import { readTrackFile } from '../track/track.ts'
import type { Attempt } from './attempt.ts'
import { forProse, rowsOf, widthOf } from './columns.ts'

const gutter = ' │ '
const narrowestColumn = 60

/** Code, cut before each top-level comment or declaration that follows a blank line. */
function blocksOf(code: string): string[] {
  return plainText(code)
    .trim()
    .split(/\n{2,}(?=\S)/)
}

/** The blocks in groups, each of which ends with the export of one of `names`. */
function groupsOf(code: string, names: readonly string[]): string[] {
  const groups = ['']
  for (const block of blocksOf(code)) {
    groups[groups.length - 1] += `${block}\n\n`
    const exported = /^export (?:function|const) (\w+)/m.exec(block)?.[1] ?? ''
    if (names.includes(exported)) groups.push('')
  }
  return groups.map((group) => group.trimEnd()).filter(Boolean)
}

function zip(left: readonly string[], right: readonly string[]): [string, string][] {
  const length = Math.max(left.length, right.length)
  return Array.from({ length }, (_, at) => [left[at] ?? '', right[at] ?? ''])
}

/** Breaks long lines of code between words, and indents what follows. */
function codeRows(code: string, width: number): string[] {
  return code.split('\n').flatMap((line) => {
    if (widthOf(line) <= width) return rowsOf(line, width)
    const margin = ' '.repeat(Math.min(line.length - line.trimStart().length, width / 2))
    const broken = wrap(line.trimStart(), width - margin.length - 4)
    return rowsOf(margin + broken.replaceAll('\n', `\n${margin}    `), width)
  })
}

function sideBySide([left, right]: [string, string], column: number): string {
  return zip(codeRows(left, column), codeRows(right, column))
    .map(([a, b]) => `${a}${' '.repeat(column - widthOf(a))}${gutter}${b}`.trimEnd())
    .join('\n')
}

/** The student's code and the reference, beside each other if there is room, then its notes. */
export function solutionText({ exercise, submission, state }: Attempt, display: Display): string {
  const { files, sources, folder, name, tasks } = exercise
  if (files.reference === undefined) {
    throw new UsageError(`${name} has no reference solution: try kata hint.`)
  }
  const { bold } = pc.createColors(display.color)
  const reference = sources[files.reference]
  const own = state === 'edited' ? submission.files[files.solution[0]] : undefined
  const column = Math.floor((display.width - gutter.length) / 2)
  const titled = (title: string, code: string): string =>
    `${bold(title)}\n\n${plainText(code).trim()}`

  const parts = [titled('The reference', reference)]
  if (own !== undefined && column < narrowestColumn) parts.unshift(titled('Yours', own))
  else if (own !== undefined) {
    const names = tasks.flatMap(({ functions }) => functions)
    const pairs = zip(groupsOf(own, names), groupsOf(reference, names))
    parts[0] = [[bold('Yours'), bold('The reference')] as [string, string], ...pairs]
      .map((pair) => sideBySide(pair, column))
      .join(`\n${sideBySide(['', ''], column)}\n`)
  }
  const notes = join(folder, '.meta', 'design.md')
  if (existsSync(notes)) parts.push(terminalMarkdown(readTrackFile(notes), forProse(display)))
  return parts.join('\n\n')
}
