import type { Note } from '../../notes/note.ts'
import type { Context } from './context.ts'
import { h, paged, type Child } from './dom.ts'
import { audienceOf, chips, noteEditor } from './parts.ts'

/** A note's audience in words. */
export function describe({ exercise, task, mistake, status, code, submission }: Note): string {
  const parts = [
    submission ?? exercise,
    task !== undefined && `task ${task}`,
    mistake?.replace(`${exercise}.`, ''),
    status,
    code !== undefined && 'one version of the code',
  ]
  return parts.filter(Boolean).join(' · ')
}

function noteCard(context: Context, note: Note): HTMLElement {
  const audience = audienceOf(context, note)
  const nobody = 'This note reaches nobody in this review. It stays in the file.'
  return h(
    'section',
    { class: 'card' },
    noteEditor(context, note, describe(note)),
    audience.length > 0 ? chips(context, audience, note.task) : h('p', { class: 'quiet' }, nobody),
  )
}

/** Every note, so that one which matches nothing today can still be read, changed or deleted. */
export function notesView(context: Context): Child {
  const { name } = context.data.notesFile
  const list = h('div')
  const notes = context.notebook.all()
  return [
    h('h2', {}, 'Notes'),
    h(
      'p',
      { class: 'quiet' },
      'This browser keeps notes as you type. Save notes downloads them all; then pass ',
      h('code', {}, `--notes ${name}`),
      ' to kata feedback, grade or review. To delete a note, empty it.',
    ),
    notes.length === 0 &&
      h('p', { class: 'card' }, 'There are none yet. Open a task to write one.'),
    list,
    paged(list, notes, { first: 30, noun: 'note' }, (note) => noteCard(context, note)),
  ]
}
