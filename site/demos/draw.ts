// What the demos draw with. Every value goes into the page as text.
import { type Child, element, filled } from '../example/element.ts'
import css from './draw.css.txt'

export { show } from '../../extras/show.ts'
export { css, element }

export type Tone = 'plain' | 'old' | 'new' | 'gone' | 'faint'

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children)
}

export function stack(...parts: Child[]): HTMLElement {
  return element('div', { class: 'stack' }, ...parts)
}

export function code(text: string): HTMLElement {
  return element('code', {}, text)
}

export function chip(item: Child, tone: Tone = 'plain'): HTMLElement {
  return element(tone === 'gone' ? 'del' : 'span', { class: `chip ${tone}` }, item)
}

/** Items side by side, after a label. */
export function row(label: Child, items: readonly Child[]): HTMLElement {
  const cells = items.map((item) => (typeof item === 'object' ? item : chip(item)))
  const content = cells.length > 0 ? cells : [element('i', {}, 'nothing')]
  const chips = element('span', { class: 'chips' }, ...content)
  return element('div', { class: 'row' }, element('span', {}, label), chips)
}

export function table(headings: readonly string[], rows: readonly Child[][]): HTMLElement {
  const line = (tag: 'th' | 'td', cells: readonly Child[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)))
  return element('table', {}, line('th', headings), ...rows.map((cells) => line('td', cells)))
}

/** `share` is from 0 to 1. */
export function bar(label: string, value: number, share: number, colour: string): HTMLElement {
  const fill = element('span', { class: 'bar' })
  Object.assign(fill.style, { width: `${share * 85}%`, background: colour })
  return row(label, [fill, element('b', {}, value)])
}
