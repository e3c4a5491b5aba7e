import type { Entry } from '../data.ts'
import type { Context } from './context.ts'
import { h, type Child } from './dom.ts'
import { byName, gridButton, studentGrid } from './grid.ts'
import { nameOf, statuses } from './parts.ts'

export const isStarted = ({ tasks }: Entry): boolean =>
  tasks.some(({ status }) => status !== 'todo')

function statusOf(entry: Entry | undefined): keyof typeof statuses {
  if (!entry || !isStarted(entry)) return 'todo'
  return entry.verdict === 'pass' ? 'pass' : 'fail'
}

function row(context: Context, own: readonly Entry[], slugs: readonly string[]): HTMLElement {
  const first = own[0] as Entry
  const started = own.filter(isStarted)
  const open = (entry: Entry | undefined): void =>
    entry && context.open(entry, undefined, started.includes(entry) ? started : own)
  const cells = slugs.map((slug) => {
    const entry = own.findLast(({ exercise }) => exercise === slug)
    const status = statusOf(entry)
    const score = entry ? `${entry.score.earned} of ${entry.score.possible}` : 'no file'
    const title = `${nameOf(first)}, ${slug}: ${score}`
    const attributes = { class: `cell ${status}`, title, 'aria-label': title }
    return h(
      'td',
      {},
      gridButton(attributes, statuses[status].mark, () => open(entry)),
    )
  })
  const name = gridButton({ class: 'who' }, nameOf(first), () => open(started[0] ?? first))
  const passed = own.filter(({ verdict }) => verdict === 'pass').length
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, name),
    cells,
    h('td', { class: 'score why' }, `${passed} passed`),
  )
}

/** Students by exercise, for a class of whole workspaces. Exercises that nobody has begun are left out. */
export function classView(context: Context, matches: readonly Entry[]): Child {
  // A row is whole or absent, since a hidden cell would read as work not handed in.
  const wanted = new Set(matches.map(({ student }) => student))
  const entries = context.data.entries.filter(({ student }) => wanted.has(student))
  const begun = new Set(entries.filter(isStarted).map(({ exercise }) => exercise))
  const exercises = context.data.exercises.filter(({ slug }) => begun.has(slug))
  const slugs = exercises.map(({ slug }) => slug)
  const students = new Map<string, Entry[]>()
  for (const entry of entries.toSorted((a, b) => byName(a.student, b.student))) {
    students.set(entry.student, [...(students.get(entry.student) ?? []), entry])
  }
  const columns = exercises.map(({ slug, name }) =>
    h('th', { scope: 'col', class: 'upright' }, h('a', { href: `#${slug}/overview` }, name)),
  )
  const head = h(
    'tr',
    {},
    h('th', { scope: 'col' }, 'Student'),
    columns,
    h('th', { scope: 'col', class: 'score why' }, 'Total'),
  )
  const grid = studentGrid(head, [...students.values()], (own) => row(context, own, slugs))
  return [
    h('h2', {}, 'All exercises'),
    h(
      'p',
      { class: 'quiet' },
      'Those that somebody has begun. Choose one for its tasks and groups.',
    ),
    h('div', { class: 'card wide' }, grid),
  ]
}
