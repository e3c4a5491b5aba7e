import { button, element } from './element.ts'
import type { Choose, Controls, Setup } from './setup.ts'

function tabs(name: string, labels: string[], choose: Choose, stage: HTMLElement): Controls {
  const buttons = labels.map((label, index) => {
    const tab = button(label, () => choose(name, label, true))
    tab.role = 'tab'
    tab.addEventListener('keydown', (event) => {
      const moves: Record<string, number | undefined> = {
        ArrowLeft: index - 1,
        ArrowRight: (index + 1) % labels.length,
        Home: 0,
        End: -1,
      }
      const target = moves[event.key]
      // Alt with an arrow is the browser's Back and Forward.
      if (target === undefined || event.altKey || event.metaKey) return
      event.preventDefault()
      buttons.at(target)?.focus()
      buttons.at(target)?.click()
    })
    return tab
  })
  stage.role = 'tabpanel'
  stage.tabIndex = 0
  return {
    element: element('div', { role: 'tablist', 'aria-label': name, class: 'kit-tabs' }, ...buttons),
    show(choices) {
      stage.ariaLabel = choices[name]
      for (const [index, tab] of buttons.entries()) {
        const selected = labels[index] === choices[name]
        tab.ariaSelected = String(selected)
        tab.tabIndex = selected ? 0 : -1
      }
    },
  }
}

/** An example with a tab for each preset. The first is shown until the reader picks another. */
export function tabbed<Model>(
  name: string,
  presets: readonly (readonly [label: string, model: Model])[],
): Setup<Model> {
  const labels = presets.map(([label]) => label)
  if (labels.length === 0 || new Set(labels).size < labels.length) {
    throw new RangeError(`The tabs "${name}" need at least one preset, and no label twice.`)
  }
  return {
    defaults: { [name]: labels[0] },
    accepts: (_name, text) => labels.includes(text),
    modelOf: (choices) => presets[labels.indexOf(choices[name])][1],
    controls: (choose, stage) => tabs(name, labels, choose, stage),
  }
}
