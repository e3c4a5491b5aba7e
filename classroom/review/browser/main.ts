// The review page's script.
import { keyOf, type Selector } from '../../notes/note.ts'
import type { ReviewData } from '../data.ts'
import { classView, isStarted } from './class-view.ts'
import type { Context } from './context.ts'
import { showDetail } from './detail.ts'
import { byId, counted, fill, h, type Child } from './dom.ts'
import { filters, searchFor } from './filters.ts'
import { navigation } from './navigation.ts'
import { Notebook } from './notebook.ts'
import { notesView } from './notes-view.ts'
import { notices } from './notices.ts'
import { overview } from './overview.ts'
import { taskView } from './task-view.ts'

const data = JSON.parse(byId('data').textContent) as ReviewData
const notebook = new Notebook(data)
const search = byId<HTMLInputElement>('search')
const filter = byId<HTMLSelectElement>('filter')
const dialog = byId<HTMLDialogElement>('detail')
const begun = new Set(data.entries.filter(isStarted).map(({ exercise }) => exercise))
const firstBegun = data.exercises.find(({ slug }) => begun.has(slug)) ?? data.exercises[0]

function viewOf(context: Context, view: string, group: string | undefined): Child {
  if (view === 'notes') return notesView(context)
  if (context.entries.length === 0) return h('p', { class: 'card' }, 'No submission matches.')
  if (view === 'file') return taskView(context, undefined, group)
  const task = context.exercise.tasks.find(({ id }) => String(id) === view)
  return task ? taskView(context, task.id, group) : overview(context)
}

function draw(group?: string): void {
  const [slug, view = data.exercises.length > 1 ? 'class' : 'overview'] = location.hash
    .slice(1)
    .split('/')
  const exercise = data.exercises.find((each) => each.slug === slug) ?? firstBegun
  if (!exercise) return
  const notes = notebook.all()
  const all = data.entries.filter((entry) => view === 'class' || entry.exercise === exercise.slug)
  const shown = all
    .filter(searchFor(search.value))
    .filter((entry) => filters[filter.value]?.(entry, notes))
  const entries = shown.filter((entry) => entry.exercise === exercise.slug)
  const open: Context['open'] = (...what) => showDetail(context, ...what)
  const context: Context = { data, notebook, exercise, entries, open, reveal }

  const focused = document.activeElement?.id
  fill(byId('nav'), navigation(context, view))
  fill(byId('view'), view === 'class' ? classView(context, shown) : viewOf(context, view, group))
  const narrowed = search.value.trim() !== '' || filter.selectedIndex > 0
  fill(
    byId('matches'),
    narrowed && `Showing ${shown.length} of ${counted(all.length, 'submission')}`,
  )
  if (focused) document.getElementById(focused)?.focus()
}

function reveal(selector: Selector): void {
  const key = keyOf(selector)
  history.pushState(null, '', `#${selector.exercise}/${selector.task ?? 'file'}`)
  draw(key)
  const cards = [...document.querySelectorAll<HTMLElement>('[data-group]')]
  const card = cards.find(({ dataset }) => dataset.group === key)
  card?.scrollIntoView()
  card?.focus({ preventScroll: true })
}

/** One note can have several boxes, in this tab and in others. */
function showNotes(everywhere: boolean): void {
  for (const box of document.querySelectorAll<HTMLTextAreaElement>('[data-note]')) {
    const text = notebook.textOf(JSON.parse(box.dataset.note ?? '') as Selector)
    if (box.value !== text && (everywhere || box !== document.activeElement)) box.value = text
  }
  const { unsaved, storageFailed } = notebook
  const where = storageFailed
    ? 'this browser cannot keep them, so save now'
    : 'kept in this browser'
  const status = unsaved > 0 ? `${counted(unsaved, 'unsaved note')}, ${where}` : ''
  if (byId('saved').textContent !== status) fill(byId('saved'), status)
  document.getElementById('note-count')?.replaceChildren(String(notebook.all().length))
}

function save(): void {
  const href = URL.createObjectURL(new Blob([notebook.save()], { type: 'application/yaml' }))
  h('a', { href, download: data.notesFile.name }).click()
}

function shortcutFor({
  key,
  target,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): (() => void) | undefined {
  if (ctrlKey || metaKey) return key === 's' ? save : undefined
  if (altKey || (target as Element).matches('input, textarea, select')) return undefined
  if (!dialog.open) return key === '/' ? () => search.focus() : undefined
  if (key === 'n') return () => dialog.querySelector('textarea')?.focus()
  if (key === 'j' || key === 'k') return () => byId(key === 'j' ? 'next' : 'previous').click()
  return undefined
}

addEventListener('keydown', (event) => {
  const action = shortcutFor(event)
  if (action) event.preventDefault()
  action?.()
})
addEventListener('hashchange', () => {
  draw()
  scrollTo(0, 0)
})
addEventListener('beforeunload', (event) => {
  if (notebook.storageFailed && notebook.unsaved > 0) event.preventDefault()
})
notebook.addEventListener('change', () => showNotes(false))
notebook.addEventListener('elsewhere', () => showNotes(true))
search.addEventListener('input', () => draw())
filter.addEventListener('change', () => draw())
byId('save').addEventListener('click', save)

fill(
  filter,
  Object.keys(filters).map((name) => h('option', {}, name)),
)
fill(byId('notices'), notices(data, notebook))
draw()
showNotes(true)
