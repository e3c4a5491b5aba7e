// The script of every page. It loads before the body, so that a chosen theme never flashes.
import { enhanceExamples } from './examples.ts'
import { enhancePlayground } from './playground.ts'
import { enhanceSearch } from './search.ts'
import { recall, remember } from './storage.ts'

const { dataset } = document.documentElement
dataset.theme = recall('theme') ?? 'system'

function enhanceTheme(toggle: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const isDark = (): boolean =>
    dataset.theme === 'system' ? system.matches : dataset.theme === 'dark'
  const show = (): void => void (toggle.ariaPressed = String(isDark()))
  toggle.addEventListener('click', () => {
    const wanted = isDark() ? 'light' : 'dark'
    dataset.theme = !isDark() === system.matches ? 'system' : wanted
    remember('theme', dataset.theme)
    show()
  })
  system.addEventListener('change', show)
  show()
}

addEventListener('DOMContentLoaded', () => {
  enhanceTheme(document.querySelector('.theme')!)
  enhanceExamples()
  document.querySelectorAll<HTMLElement>('.playground').forEach(enhancePlayground)
  document.querySelectorAll<HTMLFormElement>('.full-search').forEach(enhanceSearch)
})
