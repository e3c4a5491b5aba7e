// Gives each runnable block on a page its buttons.
import { button, element } from '../example/element.ts'
import type { Job } from '../runner/protocol.ts'
import { type Editable, editable } from './editable.ts'
import { encodeCode } from './link.ts'
import { type OutputPane, outputPane } from './output.ts'
import { siteUrl } from './parts.ts'
import { recall, remember } from './storage.ts'

/** Adds a row for buttons and a place for output. */
export function furnish(block: HTMLElement): { tools: HTMLElement; output: OutputPane } {
  const tools = element('div', { class: 'tools' })
  const pane = element('div', { class: 'output', role: 'status' })
  block.append(tools, pane)
  return { tools, output: outputPane(pane) }
}

export function runButton(label: string, run: () => void): HTMLButtonElement {
  return Object.assign(button(label, run), { className: 'run', title: 'Ctrl+Enter in the editor' })
}

function editButtons(source: Editable, output: OutputPane): HTMLButtonElement[] {
  async function open(reset: boolean): Promise<void> {
    const editor = await source.open()
    if (reset) editor.replace(source.original)
    if (reset) output.say('Back to the original. Undo in the editor brings your version back.')
    editor.focus()
    edit.hidden = true
    back.hidden = false
  }
  const press = (reset: boolean) => () => open(reset).catch((error) => output.say(error.message))
  const [edit, back] = [button('Edit', press(false)), button('Reset', press(true))]
  back.hidden = true
  return [edit, back]
}

/** An exercise's stub. The reader's version is kept in the browser. */
function enhanceFile(block: HTMLElement, run: (output: OutputPane) => void): Editable {
  const { tools, output } = furnish(block)
  const key = `draft:${block.dataset.draft}`
  const source = editable(block, {
    label: block.dataset.file!,
    draft: recall(key),
    run: () => run(output),
    changed(code) {
      if (!remember(key, code)) output.say('This browser cannot keep your code. Copy it to a file.')
    },
  })
  tools.append(
    runButton('Run the examples', () => run(output)),
    ...editButtons(source, output),
  )
  if (source.code() !== source.original) output.say('This is your version, kept from last time.')
  return source
}

function playgroundLink(job: () => Job): HTMLElement {
  const link = element('a', {}, 'Open in playground')
  const update = (): void => {
    const { earlier = [], code } = job()
    link.href = siteUrl(`playground.html#${encodeCode([...earlier, code].join('\n\n'))}`)
  }
  for (const event of ['focus', 'pointerenter', 'click']) link.addEventListener(event, update)
  update()
  return link
}

export function enhanceExamples(): void {
  const all = (selector: string): HTMLElement[] => [
    ...document.querySelectorAll<HTMLElement>(selector),
  ]
  const forSolution: (() => Job)[] = []
  const files = all('[data-file]').map((block) => ({
    name: block.dataset.file!,
    source: enhanceFile(block, (output) => void output.run(...forSolution.map((job) => job()))),
  }))

  let chain: Editable[] = []
  for (const block of all('[data-example]')) {
    const earlier = block.dataset.example === 'continued' ? chain : []
    const usesSolution = files.length > 0 && block.closest('[data-uses-solution]') !== null
    const job = (): Job => ({
      code: source.code(),
      earlier: earlier.map((each) => each.code()),
      files: usesSolution
        ? Object.fromEntries(files.map((file) => [file.name, file.source.code()]))
        : {},
    })
    const { tools, output } = furnish(block)
    const run = (): void => void output.run(job())
    const source = editable(block, { label: 'Example code', run })
    chain = [...earlier, source]
    if (usesSolution) forSolution.push(job)
    const link = usesSolution
      ? element('a', { href: '#your-solution' }, 'Uses your solution')
      : playgroundLink(job)
    tools.append(runButton('Run', run), ...editButtons(source, output), link)
  }
}
