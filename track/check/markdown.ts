import { Marked, type MarkedToken } from 'marked'
import type { Fault } from '../errors.ts'
import { lineAt } from '../text.ts'
import { readTrackFile } from '../track.ts'
import { faultsOf } from './faults.ts'

function shapeFaults(file: string, text: string): Fault[] {
  const marked = new Marked()
  const tokens = marked.lexer(text)
  const faults: Fault[] = []
  const report = (raw: string, message: string): void =>
    void faults.push({ file, line: lineAt(text, Math.max(0, text.indexOf(raw))), message })

  if (!/^# \S/.test(text)) report('', 'The page must begin with a level 1 heading.')
  let depth = 0
  marked.walkTokens(tokens, (each) => {
    const token = each as MarkedToken
    if (token.type === 'link' && !/^(https?:|#)/.test(token.href))
      report(token.raw, `The link ${token.href} must be absolute.`)
    if (token.type !== 'heading') return
    if (token.depth === 1 && depth > 0)
      report(token.raw, 'The page may have only one level 1 heading.')
    if (token.depth > Math.min(depth + 1, 4))
      report(token.raw, 'This heading skips a level, or is deeper than level 4.')
    depth = token.depth
  })
  return faults
}

/** Checks that a page exists, and has the headings and links that Exercism allows. */
export function checkMarkdown(file: string): readonly Fault[] {
  return faultsOf(() => shapeFaults(file, readTrackFile(file)))
}
