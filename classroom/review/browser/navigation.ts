import type { Entry } from '../data.ts'
import { byOutcome, taskOf } from '../groups.ts'
import type { Context } from './context.ts'
import { h, type Child } from './dom.ts'
import { statuses } from './parts.ts'

function meter(entries: readonly Entry[], task: number): HTMLElement {
  const shares = Object.entries(statuses).map(([status, { word }]) => {
    const count = entries.filter((entry) => taskOf(entry, task)?.status === status).length
    return { status, word, count }
  })
  const present = shares.filter(({ count }) => count > 0)
  const label = present.map(({ word, count }) => `${word}: ${count}`).join(', ')
  const parts = present.map(({ status, count }) =>
    h('i', { class: status, style: `flex:${count}` }),
  )
  return h('span', { class: 'meter', role: 'img', 'aria-label': label, title: label }, parts)
}

function exercisePicker({ data, exercise }: Context): Child {
  const options = data.exercises.map(({ slug, name }) => {
    const own = data.entries.filter((entry) => entry.exercise === slug)
    const passing = own.filter(({ verdict }) => verdict === 'pass').length
    const label = `${name} (${passing} of ${own.length} pass)`
    return h('option', { value: slug, selected: slug === exercise.slug }, label)
  })
  const onchange = (): void => location.assign(`#${picker.value}/overview`)
  const picker = h('select', { id: 'exercise', 'aria-label': 'Exercise', onchange }, options)
  return options.length > 1 && picker
}

/** The side bar. A view's address is `#EXERCISE/VIEW`, so that Back and a reload keep the place. */
export function navigation(context: Context, current: string): Child {
  const { exercise, entries, notebook } = context
  const link = (view: string, label: Child, ...extra: Child[]): HTMLElement => {
    const href = `#${exercise.slug}/${view}`
    const attributes = { href, id: `to-${view}`, 'aria-current': view === current && 'page' }
    return h('a', attributes, h('span', { class: 'label' }, label), extra)
  }
  const outside = new Set(byOutcome(entries, undefined).flatMap(({ members }) => members))
  return [
    context.data.exercises.length > 1 && link('class', 'All exercises'),
    exercisePicker(context),
    link('overview', 'Overview'),
    exercise.tasks.map(({ id, title }) =>
      link(`${id}`, [h('b', {}, id), title], meter(entries, id)),
    ),
    link('file', 'Outside the tasks', h('small', {}, outside.size)),
    link('notes', 'Notes', h('small', { id: 'note-count' }, notebook.all().length)),
  ]
}
