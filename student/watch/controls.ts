import { join, relative } from 'node:path'
import type { Display } from '../../test-runner/report/display.ts'
import { terminalMarkdown } from '../../test-runner/report/terminal-markdown.ts'
import { readDocs } from '../../track/docs.ts'
import { loadExercise } from '../../track/exercise.ts'
import { readAttempt, requireSolution } from '../attempt.ts'
import { forProse } from '../columns.ts'
import { nextHint } from '../hints.ts'
import { following } from '../order.ts'
import { solutionText } from '../solution.ts'
import type { Standing } from '../standings.ts'
import { resetExercise } from '../sync.ts'
import type { Session } from './session.ts'

export type Page =
  | { readonly kind: 'grade' }
  /** Drawn afresh for each size of terminal. A save closes it. */
  | { readonly kind: 'text'; readonly text: (display: Display) => string }
  | { readonly kind: 'list'; readonly selected: number }

/** What the screen shows, apart from the session's own state. */
export interface View {
  page: Page
  /** The first row of the page that shows. Drawing keeps it in range. */
  scroll: number
  /** How many rows of the page fitted when it was last drawn. */
  room: number
  /** Shown under the grade until the next save. */
  hint?: string | undefined
  notice?: string | undefined
  question?: { readonly text: string; readonly onYes: () => Promise<void> } | undefined
}

export function turnTo(view: View, page: Page): void {
  Object.assign(view, { page, scroll: 0, hint: undefined })
}

function standingIn({ standings, entry }: Session): Standing | undefined {
  return standings.find((each) => each.entry.slug === entry.slug)
}

async function showHint(session: Session, view: View): Promise<void> {
  if (session.grading) return void (view.notice = 'Still grading. Ask again in a moment.')
  const attempt = await readAttempt(session.workspace, session.entry)
  requireSolution(attempt)
  turnTo(view, { kind: 'grade' })
  view.hint = nextHint(session.workspace, attempt.exercise, standingIn(session)?.result)
  view.scroll = Infinity
}

function showInstructions({ entry }: Session, view: View): void {
  const { introduction, instructions } = readDocs(entry)
  const markdown = `${instructions}\n\n${introduction}`
  turnTo(view, { kind: 'text', text: (display) => terminalMarkdown(markdown, forProse(display)) })
}

async function showSolution(session: Session, view: View): Promise<void> {
  const attempt = await readAttempt(session.workspace, session.entry)
  const show = async (): Promise<void> => {
    // Any complaint belongs here, where it becomes a notice, and not in the drawing.
    solutionText(attempt, { color: false, width: 80 })
    turnTo(view, { kind: 'text', text: (display) => solutionText(attempt, display) })
  }
  if (standingIn(session)?.status === 'done') return show()
  view.question = {
    text: `${session.entry.name} does not pass yet. Show the solution?`,
    onYes: show,
  }
}

function askToReset(session: Session, view: View): void {
  const { workspace, entry } = session
  const onYes = async (): Promise<void> => {
    const backup = resetExercise(workspace, await loadExercise(entry))
    if (backup)
      workspace.warn(
        `Your ${entry.slug} is backed up in ${join(relative('.', backup), entry.slug)}`,
      )
    void session.open(entry)
  }
  view.question = { text: `Start ${entry.name} again? Your work will be backed up.`, onYes }
}

function goOn(session: Session, view: View): void {
  const next = following(session.standings, session.entry.slug)
  if (next) void session.open(next)
  else view.notice = 'No other exercise is left to do.'
}

function showList({ standings, entry }: Session, view: View): void {
  const selected = standings.findIndex((each) => each.entry.slug === entry.slug)
  turnTo(view, { kind: 'list', selected: Math.max(0, selected) })
}

const commands = new Map<string, (session: Session, view: View) => void | Promise<void>>([
  ['h', showHint],
  ['n', goOn],
  ['l', showList],
  ['i', showInstructions],
  ['r', askToReset],
  ['s', showSolution],
])

function stepOf(key: string, room: number): number | undefined {
  const page = Math.max(1, room - 1)
  const steps = {
    up: -1,
    k: -1,
    down: 1,
    j: 1,
    pageup: -page,
    b: -page,
    pagedown: page,
    space: page,
  }
  return new Map(Object.entries({ ...steps, home: -Infinity, end: Infinity })).get(key)
}

/** Acts on a key, named as `node:readline` names it. */
export async function press(session: Session, view: View, key: string): Promise<void> {
  const { page, question } = view
  const step = stepOf(key, view.room)
  view.question = undefined
  if (step === undefined) view.notice = undefined
  try {
    if (question) {
      if (key === 'y') await question.onYes()
    } else if (step !== undefined && page.kind === 'list') {
      const selected = Math.min(Math.max(page.selected + step, 0), session.standings.length - 1)
      view.page = { kind: 'list', selected }
    } else if (step !== undefined) {
      view.scroll = Math.max(0, view.scroll + step)
    } else if (key === 'return' || key === 'enter') {
      const chosen = page.kind === 'list' ? session.standings[page.selected]?.entry : undefined
      void session.open(chosen ?? session.entry)
    } else if (key === 'escape') {
      turnTo(view, { kind: 'grade' })
    } else {
      await commands.get(key)?.(session, view)
    }
  } catch (error) {
    view.notice = (error as Error).message
  }
}
