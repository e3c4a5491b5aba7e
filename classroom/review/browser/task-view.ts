import { headlineOf, splitMessage } from '../../../test-runner/report/comment-text.ts'
import { keyOf } from '../../notes/note.ts'
import type { Entry } from '../data.ts'
import { byAdvice, byCode, byOutcome, type Group } from '../groups.ts'
import { snippet, taskSource } from './code.ts'
import type { Context } from './context.ts'
import { button, counted, h, paged, type Child } from './dom.ts'
import { inlineMarkdown, markdown } from './markdown.ts'
import { chips, exampleBox, noteEditor } from './parts.ts'

const titles = {
  pass: 'Passes',
  todo: 'Not started',
  timeout: 'Runs too long',
  fail: 'Fails, with no comment on this task',
}

function codeGroup(context: Context, { selector, members }: Group): HTMLElement {
  const source = taskSource(members[0] as Entry, selector.task)
  const editor = (): HTMLElement =>
    noteEditor(context, selector, 'Note on this code', source.split('\n', 12).join('\n'))
  const start = button('link', 'Add a note on this code', () => {
    const added = editor()
    start.replaceWith(added)
    added.querySelector('textarea')?.focus()
  })
  return h(
    'li',
    { class: 'variant' },
    source ? snippet(source) : h('p', { class: 'quiet' }, 'The file has no code for this task.'),
    h(
      'div',
      { class: 'aside' },
      h('b', {}, `${counted(members.length, 'student')} wrote this`),
      chips(context, members, selector.task),
      context.notebook.textOf(selector) ? editor() : start,
    ),
  )
}

function variants(context: Context, group: Group, first: number): Child {
  const list = h('ol', { class: 'variants' })
  const more = paged(list, byCode(group), { first, noun: 'version' }, (each) =>
    codeGroup(context, each),
  )
  return [list, more]
}

function groupCard(context: Context, group: Group): HTMLElement {
  const { selector, members, comment } = group
  const { task, status = 'fail' } = selector
  const tone = comment?.kind === 'rule' && comment.type !== 'essential' ? 'advice' : status
  const rest = comment && splitMessage(comment.message)[1]
  // A note on "fails" would also reach every group of a known mistake.
  const takesNote = comment !== undefined || status === 'pass' || status === 'todo'
  const showsCode = task !== undefined && takesNote && status !== 'todo'
  return h(
    'section',
    { class: `card group ${tone}`, 'data-group': keyOf(selector), tabindex: -1 },
    h(
      'h3',
      {},
      h('span', { class: `count ${tone}` }, members.length),
      h('span', {}, comment ? inlineMarkdown(headlineOf(comment)) : titles[status]),
    ),
    h(
      'div',
      { class: 'halves' },
      comment &&
        h(
          'div',
          { class: 'said' },
          comment.example && exampleBox(comment.example),
          markdown(rest ?? ''),
        ),
      takesNote && noteEditor(context, selector, 'Note on this group'),
    ),
    showsCode ? variants(context, group, tone === 'advice' ? 1 : 2) : chips(context, members, task),
  )
}

/** One task's groups, largest first; without `task`, what concerns the whole file. */
export function taskView(context: Context, task: number | undefined, wanted?: string): Child {
  const cards = (groups: readonly Group[]): Child => {
    const list = h('div')
    const first = Math.max(10, groups.findIndex(({ selector }) => keyOf(selector) === wanted) + 1)
    return [list, paged(list, groups, { first, noun: 'group' }, (each) => groupCard(context, each))]
  }
  const outcomes = byOutcome(context.entries, task)
  const advice = byAdvice(context.entries, task)
  const title = context.exercise.tasks.find(({ id }) => id === task)?.title
  return [
    h('h2', {}, title ? [`Task ${task} `, h('code', {}, title)] : 'Outside the tasks'),
    h(
      'p',
      { class: 'quiet' },
      title
        ? 'Grouped by mistake, then by code. Local names, comments and layout are ignored.'
        : 'Files that could not run, and faults that belong to no task.',
    ),
    outcomes.length + advice.length === 0 && h('p', { class: 'card' }, 'There are none.'),
    cards(outcomes),
    advice.length > 0 && [h('h2', {}, 'Advice that the grader gave'), cards(advice)],
  ]
}
