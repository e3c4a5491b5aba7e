import { address } from './address.ts'
import { element } from './element.ts'
import type { Choices, Setup } from './setup.ts'
import { director, type View } from './stage.ts'
import { styles } from './styles.ts'

export interface Application {
  /**
   * Shows the example at the end of `parent`, and gives a function that removes it. If `parent`
   * has an id, the example's names in the URL start with it, so a page can hold several.
   */
  mount(parent: Element): () => void
}

function mount<Model>(setup: Setup<Model>, view: View<Model>, parent: Element): () => void {
  const url = address(parent.id && `${parent.id}.`, setup)
  const stage = element('div', { class: 'kit-stage', tabindex: -1 })
  const { moveTo, stop } = director(stage, view, setup.interpolator)
  let current: Choices = {}

  const controls = setup.controls((name, text, settled) => {
    if (!setup.accepts(name, text)) return
    show({ ...current, [name]: text })
    url.write(current, settled)
  }, stage)

  function show(choices: Choices, first = false): void {
    if (!first && Object.keys(choices).every((name) => choices[name] === current[name])) return
    current = choices
    controls.show(choices)
    moveTo(setup.modelOf(choices))
  }
  function followUrl(): void {
    url.cancel()
    show(url.read())
  }

  const host = element('div')
  const root = host.attachShadow({ mode: 'open' })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles + (setup.css ?? ''))
  root.adoptedStyleSheets = [sheet]
  const caption = setup.title ? [element('figcaption', {}, setup.title)] : []
  root.append(element('figure', { class: 'kit' }, ...caption, controls.element, stage))
  if (setup.title && parent === document.body) document.title = setup.title

  show(url.read(), true)
  parent.append(host)
  addEventListener('popstate', followUrl)
  return () => {
    removeEventListener('popstate', followUrl)
    url.cancel()
    stop()
    host.remove()
  }
}

/** The last step: `view` turns a model into DOM, now or in a promise. */
export function application<Model>(view: View<Model>): (setup: Setup<Model>) => Application {
  return (setup) => ({ mount: (parent) => mount(setup, view, parent) })
}
