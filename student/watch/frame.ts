import { relative } from 'node:path'
import pc from 'picocolors'
import type { Display } from '../../test-runner/report/display.ts'
import { plainText } from '../../test-runner/report/plain-text.ts'
import { terminalMarkdown } from '../../test-runner/report/terminal-markdown.ts'
import { wrap } from '../../test-runner/report/wrap.ts'
import { flow, forProse, rowsOf } from '../columns.ts'
import { listRows } from '../list.ts'
import { following } from '../order.ts'
import type { View } from './controls.ts'
import { fittedOutcomeText, progressLine } from './feedback.ts'
import type { Session } from './session.ts'

/** What to do now, if the grade does not say. */
function nextStep({ outcome, standings, entry }: Session): string | undefined {
  if (!outcome || !('grade' in outcome)) return undefined
  if (outcome.grade.tasks.every(({ status }) => status === 'todo')) {
    return 'Press i for the instructions. Every save is graded.'
  }
  if (outcome.grade.verdict !== 'pass') return undefined
  const next = following(standings, entry.slug)
  const onward = next ? `n for ${next.name}` : 'l to look back over the track'
  return `Press s to compare with the reference, or ${onward}.`
}

function pageText(session: Session, { page, hint }: View, display: Display, room: number): string {
  if (page.kind === 'text') return page.text(display).trimEnd()
  if (page.kind === 'list') {
    const { inverse } = pc.createColors(display.color)
    return listRows(session.standings, { ...display, width: display.width - 2 })
      .map((row) => rowsOf(row, display.width - 2)[0])
      .map((row, at) => (at === page.selected ? inverse(`> ${row}`) : `  ${row}`))
      .join('\n')
  }
  if (!session.outcome) return ''
  const prose = forProse(display)
  const step = nextStep(session)
  const closing = hint ? terminalMarkdown(hint, prose) : step && wrap(plainText(step), prose.width)
  const left = room - (closing ? rowsOf(closing, prose.width).length + 1 : 0)
  return [fittedOutcomeText(session.outcome, prose, left), closing].filter(Boolean).join('\n\n')
}

function header(session: Session, display: Display): string {
  const { bold } = pc.createColors(display.color)
  const { outcome, standings, entry } = session
  const path = outcome && 'grade' in outcome && relative('.', outcome.grade.submission)
  const parts = [
    progressLine(standings, display),
    path ? `Edit ${bold(plainText(path))}` : entry.slug,
  ]
  return flow(parts, '   ', display.width)
}

function footer({ page, question, notice }: View, { color, width }: Display): string {
  const { bold, yellow } = pc.createColors(color)
  const say = (text: string): string =>
    rowsOf(wrap(plainText(text), width), width)
      .map((row) => yellow(row))
      .join('\n')
  if (question) return say(`${question.text} (y/n)`)
  const keys = {
    grade: ['h hint', 'n next', 'l list', 'i instructions', 'r reset', 's solution', 'q quit'],
    text: ['↑↓ scroll', 'space more', 'esc back', 'h hint', 'n next', 'q quit'],
    list: ['↑↓ choose', 'enter open', 'esc back', 'q quit'],
  }[page.kind].map((label) => label.replace(/^\S+/, (key) => bold(key)))
  return [notice && say(notice), flow(keys, '  ', width)].filter(Boolean).join('\n')
}

/** The screen's rows: at most `height`, none wider than the display. It settles `view.scroll`. */
export function frame(session: Session, view: View, display: Display, height: number): string[] {
  const { dim } = pc.createColors(display.color)
  const top = rowsOf(header(session, display), display.width)
  const bottom = rowsOf(footer(view, display), display.width)
  const room = Math.max(1, height - top.length - bottom.length - 2)
  const page = rowsOf(pageText(session, view, display, room), display.width)

  const selected = view.page.kind === 'list' ? view.page.selected : undefined
  const wanted =
    selected === undefined
      ? view.scroll
      : Math.min(Math.max(view.scroll, selected - room + 1), selected)
  const scroll = Math.max(0, Math.min(wanted, page.length - room))
  Object.assign(view, { scroll, room })

  const more = (count: number, arrow: string): string =>
    count > 0 ? rowsOf(dim(`${arrow} ${count} more`), display.width)[0] : ''
  const shown = page.slice(scroll, scroll + room)
  const rows = [
    ...top,
    session.grading ? rowsOf(dim('grading…'), display.width)[0] : more(scroll, '↑'),
    ...shown,
    more(page.length - scroll - room, '↓'),
    ...bottom,
  ]
  return rows.slice(-height)
}
