import pc from 'picocolors'
import type { Display } from '../../test-runner/report/display.ts'
import { plainText } from '../../test-runner/report/plain-text.ts'
import { terminalMarkdown } from '../../test-runner/report/terminal-markdown.ts'
import { renderText } from '../../test-runner/report/text.ts'
import { wrap } from '../../test-runner/report/wrap.ts'
import { doneCount } from '../list.ts'
import type { Standing } from '../standings.ts'
import type { Outcome } from './session.ts'

/** Progress through the track, with a bar if there is room. */
export function progressLine(all: readonly Standing[], { color, width }: Display): string {
  const { green, dim } = pc.createColors(color)
  const count = `${doneCount(all)} of ${all.length} exercises`
  const length = Math.min(24, width - count.length - 1)
  if (length < 8 || all.length === 0) return count
  const share = (doneCount(all) / all.length) * length
  const done = share > 0 ? Math.max(1, Math.floor(share)) : 0
  return `${green('█'.repeat(done))}${dim('░'.repeat(length - done))} ${count}`
}

/** What the student reads after a save. */
export function outcomeText(outcome: Outcome, display: Display): string {
  if ('problem' in outcome) return wrap(plainText(outcome.problem), display.width)
  const report = renderText(outcome.grade, display).trimEnd()
  if (outcome.fixed === undefined) return report
  const [point] = outcome.fixed.message.split('\n\n')
  const { green } = pc.createColors(display.color)
  const fixed = terminalMarkdown(`✓ Fixed: ${point}`, { ...display, color: false })
  const lines = fixed.trimEnd().split('\n')
  return `${lines.map((line) => green(line)).join('\n')}\n\n${report}`
}
