// CodeMirror, in a bundle of its own that loads when the reader first edits.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'

export interface Editor {
  /** One step that Undo takes back. */
  replace(code: string): void
  focus(): void
}

interface Options {
  readonly parent: Element
  readonly code: string
  readonly label: string
  readonly changed: (code: string) => void
  readonly run: () => void
}

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: 'var(--keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--constant)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.typeName, color: 'var(--type)' },
  {
    tag: [tags.variableName, tags.propertyName].map(tags.function),
    color: 'var(--function)',
  },
])

/** Tab is left alone, so the keyboard can always leave the editor. */
export function openEditor({ parent, code, label, changed, run }: Options): Editor {
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([
        { key: 'Mod-Enter', run: () => (run(), true) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      lineNumbers(),
      indentOnInput(),
      bracketMatching(),
      typescriptLanguage,
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) changed(state.doc.toString())
      }),
    ],
  })
  return {
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of('full'),
      }),
    focus: () => view.focus(),
  }
}
