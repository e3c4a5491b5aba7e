import type { Editor } from './editor.ts'
import { loadPart } from './parts.ts'

export interface Editable {
  readonly original: string
  code(): string
  /** Puts an editor in place of the highlighted code, the first time it is called. */
  open(): Promise<Editor>
}

interface Options {
  readonly label: string
  /** Takes the place of the block's own code. */
  readonly draft?: string | undefined
  readonly changed?: (code: string) => void
  readonly run: () => void
}

export function editable(block: HTMLElement, { label, draft, changed, run }: Options): Editable {
  const pre = block.querySelector('pre')!
  const original = pre.textContent
  let code = draft ?? original
  let editor: Editor | undefined
  if (code !== original) pre.textContent = code

  async function open(): Promise<Editor> {
    const { openEditor } = await loadPart('editor')
    if (editor) return editor
    const parent = document.createElement('div')
    pre.replaceWith(parent)
    const follow = (text: string): void => {
      code = text
      changed?.(text)
    }
    return (editor = openEditor({ parent, code, label, changed: follow, run }))
  }
  return { original, code: () => code, open }
}
