import { type Child, element } from '../example/element.ts'
import { loadPart, siteUrl } from './parts.ts'
import { search, type SearchEntry, wordsOf } from './ranking.ts'

const MOST_RESULTS = 40

function excerpt(text: string, word: string): Child[] {
  const at = text.toLowerCase().indexOf(word)
  const shortened = (rest: string): string => rest.replace(/^(.{130}\S*)\s.*/, '$1 …')
  if (at < 0) return [shortened(text)]
  const end = at + word.length
  const before = text.slice(0, at).replace(/^.*\s(\S*.{50})$/, '… $1')
  return [before, element('mark', {}, text.slice(at, end)), shortened(text.slice(end))]
}

function result({ title, context, path, text }: SearchEntry, word: string): HTMLElement {
  const link = element('a', { href: siteUrl(path) }, title)
  const about = element('p', {}, ...excerpt(text, word))
  return element('li', {}, link, ' ', element('small', {}, context), about)
}

export function enhanceSearch(form: HTMLFormElement): void {
  const input = form.querySelector('input')!
  const status = document.getElementById('search-status')!
  const list = document.getElementById('search-results')!

  async function show(): Promise<void> {
    const found = search(await loadPart('search'), input.value)
    const [word] = wordsOf(input.value)
    const count = found.length === 1 ? '1 result' : `${found.length} results`
    const rest = found.length > MOST_RESULTS ? `, of which these are the best ${MOST_RESULTS}` : ''
    if (word === undefined) status.textContent = 'Try a function, a concept or a few words.'
    else if (found.length === 0) status.textContent = 'Nothing has all those words. Try fewer.'
    else status.textContent = `${count}${rest}.`
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map((entry) => result(entry, word)))
  }
  const update = (): void => void show().catch((error) => (status.textContent = error.message))

  let timer: ReturnType<typeof setTimeout> | undefined
  input.value = new URLSearchParams(location.search).get('q') ?? ''
  input.addEventListener('input', () => {
    update()
    clearTimeout(timer)
    const query = new URLSearchParams({ q: input.value })
    timer = setTimeout(() => history.replaceState(null, '', `?${query}`), 300)
  })
  input.focus()
  update()
}
