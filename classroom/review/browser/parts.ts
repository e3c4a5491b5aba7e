// Pieces that several views share.
import type { Comment, Example } from '../../../test-runner/grade.ts'
import { splitMessage } from '../../../test-runner/report/comment-text.ts'
import { plainText } from '../../../test-runner/report/plain-text.ts'
import { keyOf, placeOf, type Selector, type TaskTraits } from '../../notes/note.ts'
import type { Entry } from '../data.ts'
import type { Context } from './context.ts'
import { button, counted, h, paged } from './dom.ts'
import { markdown } from './markdown.ts'

export const statuses: Record<TaskTraits['status'], { mark: string; word: string }> = {
  pass: { mark: '✓', word: 'passes' },
  fail: { mark: '✗', word: 'fails' },
  timeout: { mark: '∞', word: 'runs too long' },
  todo: { mark: '·', word: 'not started' },
}

export const nameOf = ({ student }: Entry): string => plainText(student)

export function exampleBox({ call, expected, received }: Example): HTMLElement {
  const row = (name: string, value: string): HTMLElement[] => [
    h('dt', {}, name),
    h('dd', { class: name }, plainText(value)),
  ]
  const rows = [row('call', call), row('expected', expected), row('received', received)]
  return h('dl', { class: 'example' }, rows)
}

export function commentCard({ message, type, task, example }: Comment): HTMLElement {
  const [headline, rest] = splitMessage(message)
  return h(
    'div',
    { class: `comment ${type}`, 'data-task': task },
    h('div', { class: 'headline' }, markdown(headline)),
    example && exampleBox(example),
    markdown(rest),
  )
}

/** A button for each submission, to open it. */
export function chips(context: Context, members: readonly Entry[], task?: number): HTMLElement {
  const list = h('span', { class: 'names' })
  const more = paged(list, members, { first: 8, noun: 'student' }, (entry) =>
    button('chip', nameOf(entry), () => context.open(entry, task, members)),
  )
  return h('div', { class: 'chips' }, list, more)
}

/** Whom a note reaches in the whole class, whatever the search hides. */
export function audienceOf({ data }: Context, selector: Selector): Entry[] {
  return data.entries.filter((entry) => placeOf(selector, entry) !== undefined)
}

/** A box for the note on `selector`. `about` is shown above that note in the saved file. */
export function noteEditor(
  context: Context,
  selector: Selector,
  label: string,
  about?: string,
): HTMLElement {
  const { notebook } = context
  const box = h('textarea', {
    rows: 2,
    placeholder: 'Write once, in Markdown',
    'data-note': keyOf(selector),
    oninput: () => notebook.write({ selector, text: box.value, about }),
  })
  box.value = notebook.textOf(selector)
  const reach =
    selector.revision === undefined
      ? `reaches ${counted(audienceOf(context, selector).length, 'submission')}, and later matches`
      : 'reaches this version only'
  return h('label', { class: 'note' }, h('b', {}, label), h('small', {}, reach), box)
}
