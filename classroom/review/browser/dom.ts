export type Child = Node | string | number | false | undefined | readonly Child[]
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => void)>

function nodesOf(child: Child): (Node | string)[] {
  if (child === false || child === undefined) return []
  if (typeof child !== 'object') return [String(child)]
  return child instanceof Node ? [child] : child.flatMap(nodesOf)
}

/** Builds an element. Strings become text, never markup. An `onclick` attribute is a listener. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as () => void)
    else if (value !== undefined && value !== false) element.setAttribute(name, String(value))
  }
  for (const node of nodesOf(children)) element.append(node)
  return element
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...nodesOf(children))
}

export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found
}

export function button(className: string, label: Child, onclick: () => void): HTMLButtonElement {
  return h('button', { type: 'button', class: className, onclick }, label)
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

/** Puts the first items in `list`, and gives a button for more. This keeps a large class quick. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  { first, noun }: { first: number; noun: string },
  render: (item: Item) => HTMLElement,
): HTMLButtonElement {
  let shown = 0
  const show = (count: number): HTMLElement[] => {
    const added = items.slice(shown, (shown += count)).map(render)
    list.append(...added)
    more.textContent = counted(items.length - shown, `more ${noun}`)
    more.hidden = shown >= items.length
    return added
  }
  const more = button('more', '', () => {
    const [next] = show(Math.max(first * 4, 20))
    const target = next?.matches('button') ? next : next?.querySelector('button')
    target?.focus()
  })
  show(first)
  return more
}
