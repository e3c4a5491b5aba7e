// The review page bundles this file.
import { isSeq, parseDocument, Scalar, YAMLSeq, type Document, type YAMLMap } from 'yaml'
import { keyOf, selectorOf, type Note, type Selector } from './note.ts'

/** A note's new text, which is empty to delete it. `about` becomes a comment above a new note. */
export interface Edit {
  readonly selector: Selector
  readonly text: string
  readonly about?: string | undefined
}

const emptyFile = `# A mentor's notes, for kata grade, review and feedback with --notes.
# A note is Markdown. It reaches each submission that matches all of its other keys.
version: 1
notes:
`

/** The text for each audience. Two notes with one audience, as after a merge, are read as one. */
export function textsOf(notes: readonly Note[]): Map<string, string> {
  const texts = new Map<string, string>()
  for (const note of notes) {
    const key = keyOf(note)
    texts.set(key, [texts.get(key), note.note.trim()].filter(Boolean).join('\n\n'))
  }
  return texts
}

function blockOf(text: string): Scalar<string> {
  return Object.assign(new Scalar(`${text.trim()}\n`), { type: Scalar.BLOCK_LITERAL })
}

function newItem(document: Document, { selector, text, about }: Edit): YAMLMap {
  const item = document.createNode(selectorOf(selector)) as YAMLMap
  item.set('note', blockOf(text))
  // Whatever a YAML reader takes for a line's end would let a student's code out of the comment.
  const lines = about?.split('\n').map((line) => ` ${line}`.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' '))
  return Object.assign(item, { commentBefore: lines?.join('\n') })
}

/** The notes file with `edits` made. Everything else in it stays, its comments included. */
export function editNotes(original: string | undefined, edits: readonly Edit[]): string {
  const document: Document = parseDocument(original ?? emptyFile)
  const existing = document.get('notes')
  const list = (isSeq(existing) ? existing : new YAMLSeq()) as YAMLSeq<YAMLMap>
  const keys = new Map(list.items.map((item) => [item, keyOf(item.toJS(document) as Note)]))
  const gone = new Set<YAMLMap>()

  for (const edit of edits) {
    const key = keyOf(edit.selector)
    const [first, ...twins] = list.items.filter((item) => keys.get(item) === key)
    for (const twin of twins) gone.add(twin)
    if (edit.text.trim() === '') {
      if (first) gone.add(first)
    } else if (first) {
      first.set('note', blockOf(edit.text))
    } else {
      list.add(Object.assign(newItem(document, edit), { spaceBefore: list.items.length > 0 }))
    }
  }
  // The parser gives the first note's comment, which shows that note's code, to the list.
  const [head] = list.items
  if (head?.has('code') && gone.has(head)) list.commentBefore = undefined
  list.items = list.items.filter((item) => !gone.has(item))
  list.flow = false
  document.set('notes', list)
  return document.toString({ lineWidth: 0, verifyAliasOrder: false })
}
