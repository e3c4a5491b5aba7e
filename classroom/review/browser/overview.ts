import { headlineOf } from '../../../test-runner/report/comment-text.ts'
import { plainText } from '../../../test-runner/report/plain-text.ts'
import type { Entry } from '../data.ts'
import { byMistake, taskOf } from '../groups.ts'
import type { Context } from './context.ts'
import { button, fill, h, paged, type Child } from './dom.ts'
import { byName, gridButton, studentGrid } from './grid.ts'
import { inlineMarkdown } from './markdown.ts'
import { nameOf, statuses } from './parts.ts'

function figures({ entries }: Context): HTMLElement {
  const count = (wanted: (entry: Entry) => boolean): number => entries.filter(wanted).length
  const scores = entries.map(({ score }) => score.earned).toSorted((a, b) => a - b)
  const middle = (scores.length - 1) / 2
  const median = ((scores[Math.floor(middle)] ?? 0) + (scores[Math.ceil(middle)] ?? 0)) / 2
  const figure = (label: string, value: Child): HTMLElement =>
    h('div', {}, h('dt', {}, label), h('dd', {}, value))
  return h(
    'dl',
    { class: 'figures' },
    figure('Submissions', entries.length),
    figure(
      'Passing',
      count(({ verdict }) => verdict === 'pass'),
    ),
    figure(
      'Could not run',
      count(({ verdict }) => verdict === 'error'),
    ),
    figure('Median score', [median, h('small', {}, ` of ${entries[0]?.score.possible}`)]),
  )
}

function chart(context: Context): Child {
  const groups = byMistake(context.entries)
  const most = groups[0]?.members.length ?? 0
  if (most === 0) return h('p', { class: 'quiet' }, 'These submissions have no mistakes.')
  const list = h('ol', { class: 'chart' })
  const more = paged(list, groups, { first: 8, noun: 'mistake' }, ({ selector, ...group }) => {
    const size = group.members.length
    const noted = context.notebook.textOf(selector).trim() !== ''
    const label = [
      h(
        'span',
        { class: 'what' },
        group.comment && inlineMarkdown(headlineOf(group.comment)),
        noted && h('span', { class: 'tag' }, 'noted'),
        // Wrong answers that match no known mistake all have one headline.
        group.comment?.kind === 'example' &&
          group.comment.example &&
          h('code', { class: 'seen' }, plainText(selector.symptom ?? '')),
      ),
      h('span', { class: 'track' }, h('span', { style: `width:${(100 * size) / most}%` })),
      h('b', {}, size),
    ]
    return h(
      'li',
      {},
      button('bar', label, () => context.reveal(selector)),
    )
  })
  return [list, more]
}

function gridRow(context: Context, entry: Entry, among: readonly Entry[]): HTMLElement {
  const opener = (task: number | undefined, attributes: object, label: string): HTMLElement =>
    gridButton(attributes, label, () => context.open(entry, task, among))
  const cells = context.exercise.tasks.map(({ id }) => {
    const status = taskOf(entry, id)?.status ?? 'todo'
    const problem = entry.comments.find(({ task, type }) => task === id && type === 'essential')
    const attributes = {
      class: `cell ${status}`,
      'aria-label': `${nameOf(entry)}, task ${id}: ${statuses[status].word}`,
      title: problem && headlineOf(problem),
    }
    return h('td', {}, opener(id, attributes, statuses[status].mark))
  })
  const problem = entry.comments.find(({ type }) => type === 'essential')
  return h(
    'tr',
    {},
    h(
      'th',
      { scope: 'row' },
      opener(undefined, { class: 'who', title: entry.path }, nameOf(entry)),
    ),
    cells,
    h('td', { class: 'score' }, `${entry.score.earned}/${entry.score.possible}`),
    h('td', { class: 'why' }, problem && inlineMarkdown(headlineOf(problem))),
  )
}

const orders: Record<string, (a: Entry, b: Entry) => number> = {
  'By name': (a, b) => byName(a.student, b.student),
  'Lowest score first': (a, b) => a.score.earned - b.score.earned || byName(a.student, b.student),
}
let order = 'By name'

function grid(context: Context): Child {
  const sorted = context.entries.toSorted(orders[order])
  const head = h(
    'tr',
    {},
    h('th', { scope: 'col' }, 'Student'),
    context.exercise.tasks.map(({ id, title }) => h('th', { scope: 'col', class: 'n', title }, id)),
    h('th', { scope: 'col' }, 'Score'),
    h('th', { scope: 'col', class: 'why' }, 'First problem'),
  )
  return studentGrid(head, sorted, (entry) => gridRow(context, entry, sorted))
}

/** The class at a glance: figures, the commonest mistakes, and the student-by-task grid. */
export function overview(context: Context): Child {
  const holder = h('div', { class: 'scroller' }, grid(context))
  const options = Object.keys(orders).map((name) => h('option', { selected: name === order }, name))
  const onchange = (): void => {
    order = sorter.value
    fill(holder, grid(context))
  }
  const sorter = h('select', { 'aria-label': 'Order', onchange }, options)
  const legend = Object.entries(statuses).map(([status, { mark, word }]) =>
    h('span', {}, h('span', { class: `cell ${status}` }, mark), word),
  )
  return [
    h('h2', {}, context.exercise.name),
    figures(context),
    h('section', { class: 'card' }, h('h3', {}, 'Commonest mistakes'), chart(context)),
    h(
      'section',
      { class: 'card' },
      h(
        'div',
        { class: 'row' },
        h('h3', {}, 'Students by task'),
        h('div', { class: 'legend' }, legend),
        sorter,
      ),
      holder,
    ),
  ]
}
