import { h, paged, type Child } from './dom.ts'

export const byName = new Intl.Collator('en', { numeric: true }).compare

export function gridButton(attributes: object, label: string, onclick: () => void): HTMLElement {
  return h('button', { type: 'button', tabindex: -1, onclick, ...attributes }, label)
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

/** A table with a row for each student, whose cells hold `gridButton`s. */
export function studentGrid<Row>(
  head: HTMLElement,
  rows: readonly Row[],
  render: (row: Row) => HTMLElement,
): Child {
  const body = h('tbody', {
    onkeydown: (event: KeyboardEvent) => moveInGrid(event, more),
    onfocusin({ target }: FocusEvent) {
      body.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1')
      ;(target as HTMLElement).tabIndex = 0
    },
  })
  const more = paged(body, rows, { first: 100, noun: 'student' }, render)
  body.querySelector('button')?.setAttribute('tabindex', '0')
  return [h('table', { class: 'grid' }, h('thead', {}, head), body), more]
}
