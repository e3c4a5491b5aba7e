import pc from 'picocolors'
import type { Comment } from '../../test-runner/grade.ts'
import type { Display } from '../../test-runner/report/display.ts'
import { plainText } from '../../test-runner/report/plain-text.ts'
import { terminalMarkdown } from '../../test-runner/report/terminal-markdown.ts'
import { renderText, type TextOptions } from '../../test-runner/report/text.ts'
import { wrap } from '../../test-runner/report/wrap.ts'
import { rowsOf } from '../columns.ts'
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

function fixedLine({ message }: Comment, display: Display): string {
  const { green } = pc.createColors(display.color)
  const [point] = message.split('\n\n')
  const text = terminalMarkdown(`✓ Fixed: ${point}`, { ...display, color: false })
  return text.replace(/.+/g, (line) => green(line))
}

/** What the student reads after a save. */
export function outcomeText(outcome: Outcome, options: TextOptions): string {
  if ('problem' in outcome) return wrap(plainText(outcome.problem), options.width)
  const report = renderText(outcome.grade, options).trimEnd()
  return outcome.fixed ? `${fixedLine(outcome.fixed, options)}\n\n${report}` : report
}

/**
 * The same for a screen with `room` rows. An editor's terminal is short, so praise, the other
 * tasks and blank lines give way to the comment that the student needs.
 */
export function fittedOutcomeText(outcome: Outcome, display: Display, room: number): string {
  const options = { ...display, hintKey: true }
  const fits = (text: string): boolean => rowsOf(text, display.width).length <= room
  const whole = outcomeText(outcome, options)
  if (fits(whole) || 'problem' in outcome) return whole

  const { grade } = outcome
  const failing = grade.tasks.filter(({ status }) => status === 'fail' || status === 'timeout')
  const next = grade.tasks.filter(({ status }) => status === 'todo').slice(0, 1)
  const tasks = failing.length > 0 ? failing : next
  const comments = grade.comments.filter(({ type }) => type !== 'celebratory')
  const shorter = [{ comments }, { tasks }, { tasks, comments }].map((less) =>
    outcomeText({ ...outcome, grade: { ...grade, ...less } }, options),
  )
  return shorter.find(fits) ?? shorter[2].replaceAll('\n\n', '\n')
}
