import type { Comment } from '../../../test-runner/grade.ts'
import { plainText } from '../../../test-runner/report/plain-text.ts'
import { keyOf, placeOf, type Note } from '../../notes/note.ts'
import type { Entry } from '../data.ts'
import { personal, taskOf } from '../groups.ts'
import { isListed, listing } from './code.ts'
import type { Context } from './context.ts'
import { button, byId, counted, fill, h, type Child } from './dom.ts'
import { markdown } from './markdown.ts'
import { describe } from './notes-view.ts'
import { commentCard, nameOf, noteEditor, statuses } from './parts.ts'

function studentCode(entry: Entry, task: number | undefined): Child {
  const files = Object.entries(entry.files)
  const hasLine = ({ file, line }: Comment): boolean =>
    files.some(([name, source]) => name === file && line !== undefined && isListed(source, line))
  const listings = files.map(([name, source], index) => {
    const at = (line: number): HTMLElement[] =>
      entry.comments.filter((each) => each.file === name && each.line === line).map(commentCard)
    const spans = index === 0 ? (taskOf(entry, task)?.spans ?? []) : []
    return [index > 0 && h('h4', {}, plainText(name)), listing(source, spans, at)]
  })
  return [entry.comments.filter((each) => !hasLine(each)).map(commentCard), listings]
}

function failingTests({ failures }: Entry, wanted: number | undefined): Child {
  const shown = failures.filter(({ task }) => wanted === undefined || task === wanted)
  const items = shown.map(({ name, message = '' }) =>
    h('li', {}, plainText(name), h('pre', {}, plainText(message))),
  )
  const summary = h('summary', {}, counted(shown.length, 'failing test'))
  return shown.length > 0 && h('details', {}, summary, h('ul', {}, items))
}

function otherNotes(context: Context, entry: Entry, redraw: () => void): Child {
  const { notebook } = context
  const own = personal(entry)
  const card = (label: string, note: Note, action?: Child): HTMLElement =>
    h('div', { class: 'comment mentor' }, h('small', {}, label), markdown(note.note), action)
  const carryOver = (note: Note): void => {
    const text = [notebook.textOf(own), note.note].filter(Boolean).join('\n\n')
    notebook.write({ selector: own, text })
    notebook.write({ selector: note, text: '' })
    redraw()
  }
  return notebook.all().map((note) => {
    if (keyOf(note) === keyOf(own)) return false
    if (placeOf(note, entry) !== undefined) return card(`Also gets: ${describe(note)}`, note)
    const { exercise, submission, revision = entry.revision } = note
    if (revision === entry.revision || placeOf({ exercise, submission }, entry) === undefined) {
      return false
    }
    const move = button('link', 'Move it to this version', () => carryOver(note))
    return card('Written for another version, so not sent', note, move)
  })
}

function pane(title: string, content: Child): HTMLElement {
  const body = h(
    'div',
    { class: 'pane-body', tabindex: 0, role: 'group', 'aria-label': title },
    content,
  )
  return h('div', { class: 'pane' }, h('h3', {}, title), body)
}

/** Opens a submission: its code with comments at their lines, and the reference beside it. */
export function showDetail(
  context: Context,
  entry: Entry,
  chosen: number | undefined,
  among: readonly Entry[],
): void {
  const dialog = byId<HTMLDialogElement>('detail')
  const exercise = context.data.exercises.find(({ slug }) => slug === entry.exercise)
  const task = chosen ?? entry.comments.find(({ type }) => type === 'essential')?.task
  const position = among.indexOf(entry)
  const step = (by: number): void => {
    const next = among[(position + by + among.length) % among.length]
    if (next) showDetail(context, next, chosen, among)
  }
  const control = (id: string, attributes: object, label: string, onclick: () => void): Child =>
    h('button', { type: 'button', id, onclick, ...attributes }, label)

  const taskButtons = entry.tasks.map(({ id, status }) => {
    const attributes = {
      class: `pill ${status}`,
      'aria-pressed': String(id === task),
      'aria-label': `Task ${id}: ${statuses[status].word}`,
    }
    const label = `${id} ${statuses[status].mark}`
    return control(`task-${id}`, attributes, label, () => showDetail(context, entry, id, among))
  })
  const spans = exercise?.tasks.find(({ id }) => id === task)?.spans ?? []
  const reference = exercise?.reference
  const focused = dialog.open ? document.activeElement?.id : undefined
  fill(
    dialog,
    h(
      'div',
      { class: 'detail-top' },
      h('h2', { id: 'detail-title' }, nameOf(entry)),
      h('span', { class: 'quiet' }, `${entry.score.earned} of ${entry.score.possible}`),
      h('div', { class: 'pills' }, taskButtons),
      h('span', { class: 'quiet' }, `${position + 1} / ${among.length}`),
      control('previous', { 'aria-keyshortcuts': 'k' }, 'Previous (k)', () => step(-1)),
      control('next', { 'aria-keyshortcuts': 'j' }, 'Next (j)', () => step(1)),
      control('close', {}, 'Close (Esc)', () => dialog.close()),
    ),
    h(
      'div',
      { class: 'panes' },
      pane(plainText(entry.path), studentCode(entry, task)),
      pane(
        'Reference',
        reference ? listing(reference, spans) : h('p', {}, 'This exercise has none.'),
      ),
    ),
    h(
      'div',
      { class: 'detail-foot halves' },
      noteEditor(context, personal(entry), `Note to ${nameOf(entry)} (n)`),
      h(
        'div',
        {},
        failingTests(entry, task),
        otherNotes(context, entry, () => step(0)),
      ),
    ),
  )
  if (!dialog.open) dialog.showModal()
  ;((focused && byId(focused)) || byId('next')).focus()
  for (const body of dialog.querySelectorAll('.pane-body')) {
    const first = body.querySelector<HTMLElement>(`.in-task, .essential[data-task="${task}"]`)
    body.scrollTop = first ? first.offsetTop - 60 : 0
  }
}
