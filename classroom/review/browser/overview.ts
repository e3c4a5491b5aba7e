import { headlineOf } from '../../../test-runner/report/comment-text.ts'
import type { Entry } from '../data.ts'
import { byMistake, taskOf } from '../groups.ts'
import type { Context } from './context.ts'
import { button, fill, h, paged, type Child } from './dom.ts'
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
      'Pass every task',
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

/** Arrow keys move between the cells, so that the grid is one stop for Tab. */
function moveInGrid(event: KeyboardEvent, showMore: HTMLButtonElement): void {
  const cell = (event.target as Element).closest('td, th') as HTMLTableCellElement
  const row = cell.parentElement as HTMLTableRowElement
  const { rows } = row.parentElement as HTMLTableSectionElement
  const [y, x] = [row.sectionRowIndex, cell.cellIndex]
  const moves: Record<string, readonly [number, number]> = {
    ArrowUp: [y - 1, x],
    ArrowDown: [y + 1, x],
    ArrowLeft: [y, x - 1],
    ArrowRight: [y, x + 1],
    PageUp: [Math.max(0, y - 10), x],
    PageDown: [Math.min(rows.length - 1, y + 10), x],
    Home: [y, 0],
    End: [y, row.querySelectorAll('button').length - 1],
  }
  const move = moves[event.key]
  if (!move || event.altKey || event.metaKey) return
  event.preventDefault()
  if (move[0] === rows.length && !showMore.hidden) showMore.click()
  rows[move[0]]?.cells[move[1]]?.querySelector('button')?.focus()
}

function gridRow(context: Context, entry: Entry, among: readonly Entry[]): HTMLElement {
  const opener = (task: number | undefined, attributes: object, label: string): HTMLElement => {
    const onclick = (): void => context.open(entry, task, among)
    return h('button', { type: 'button', tabindex: -1, onclick, ...attributes }, label)
  }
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

const byName = new Intl.Collator('en', { numeric: true }).compare
const orders: Record<string, (a: Entry, b: Entry) => number> = {
  'By name': (a, b) => byName(a.student, b.student),
  'Lowest score first': (a, b) => a.score.earned - b.score.earned || byName(a.student, b.student),
}
let order = 'By name'

function grid(context: Context): Child {
  const sorted = context.entries.toSorted(orders[order])
  const body = h('tbody', {
    onkeydown: (event: KeyboardEvent) => moveInGrid(event, more),
    onfocusin({ target }: FocusEvent) {
      body.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1')
      ;(target as HTMLElement).tabIndex = 0
    },
  })
  const more = paged(body, sorted, { first: 100, noun: 'student' }, (entry) =>
    gridRow(context, entry, sorted),
  )
  body.querySelector('button')?.setAttribute('tabindex', '0')
  const head = h(
    'tr',
    {},
    h('th', { scope: 'col' }, 'Student'),
    context.exercise.tasks.map(({ id, title }) => h('th', { scope: 'col', class: 'n', title }, id)),
    h('th', { scope: 'col' }, 'Score'),
    h('th', { scope: 'col', class: 'why' }, 'First problem'),
  )
  return [h('table', { class: 'grid' }, h('thead', {}, head), body), more]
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
