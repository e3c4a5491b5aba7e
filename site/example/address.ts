// Choices are query parameters, which leaves the fragment to the page's own headings.
import type { Choices, Setup } from './setup.ts'

type Known = Pick<Setup<unknown>, 'defaults' | 'accepts'>

export function choicesIn(url: string, prefix: string, { defaults, accepts }: Known): Choices {
  const { searchParams } = new URL(url)
  return Object.fromEntries(
    Object.entries(defaults).map(([name, fallback]) => {
      const text = searchParams.get(prefix + name)
      return [name, text !== null && accepts(name, text) ? text : fallback]
    }),
  )
}

/** Defaults are left out, and parameters that belong to others are kept. */
export function withChoices(url: string, prefix: string, known: Known, choices: Choices): string {
  const changed = new URL(url)
  for (const [name, text] of Object.entries(choices)) {
    if (text === known.defaults[name]) changed.searchParams.delete(prefix + name)
    else changed.searchParams.set(prefix + name, text)
  }
  return changed.href
}

interface Address {
  read(): Choices
  write(choices: Choices, settled: boolean): void
  /** Drops a write that is still waiting. */
  cancel(): void
}

/** One drag of a slider, or one visit to a text field, is one step for Back. */
export function address(prefix: string, known: Known): Address {
  let timer: ReturnType<typeof setTimeout> | undefined
  let midway = false
  function record(choices: Choices): void {
    const url = withChoices(location.href, prefix, known, choices)
    if (url === location.href) return
    try {
      history[midway ? 'replaceState' : 'pushState'](history.state, '', url)
      midway = true
    } catch {
      // Browsers refuse in some frames, and after many quick changes. The example still works.
    }
  }
  function cancel(): void {
    clearTimeout(timer)
    midway = false
  }
  return {
    read: () => choicesIn(location.href, prefix, known),
    write(choices, settled) {
      clearTimeout(timer)
      if (settled) {
        record(choices)
        cancel()
      } else {
        timer = setTimeout(() => record(choices), 250)
      }
    },
    cancel,
  }
}
