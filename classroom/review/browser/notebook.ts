import { keyOf, selectorOf, type Note, type Selector } from '../../notes/note.ts'
import { editNotes, textsOf, type Edit } from '../../notes/write.ts'
import type { ReviewData } from '../data.ts'

/** A change to a note, kept in the browser until a notes file is seen to hold it. */
interface Draft extends Edit {
  readonly version: 1
  /** The notes file's text when the change was made. */
  readonly base: string
  /** Whether this text has been saved to a file. */
  readonly saved: boolean
}

/** The notes file's notes, with the mentor's changes on top. Each change is stored as it is typed. */
export class Notebook extends EventTarget {
  /** Set once the browser has refused to store something. */
  storageFailed = false
  /** How many notes were changed both here and in the file, and now hold both texts. */
  conflicts = 0
  readonly #data: ReviewData
  readonly #filed: Map<string, string>
  readonly #drafts = new Map<string, Draft>()
  readonly #prefix: string

  constructor(data: ReviewData) {
    super()
    this.#data = data
    this.#filed = textsOf(data.notes)
    this.#prefix = `katafold-review/${data.id}/`
    this.#attempt(() => {
      for (const name of Object.keys(localStorage)) this.#adopt(name, localStorage.getItem(name))
    })
    for (const [key, draft] of this.#drafts) this.#reconcile(key, draft)
    // Each note has an item of its own, so two tabs do not overwrite each other's.
    addEventListener('storage', ({ key, newValue }) => {
      if (key && this.#adopt(key, newValue)) this.dispatchEvent(new Event('elsewhere'))
    })
  }

  textOf(selector: Selector): string {
    const key = keyOf(selector)
    return this.#drafts.get(key)?.text ?? this.#filed.get(key) ?? ''
  }

  all(): Note[] {
    const selectors = [...this.#data.notes, ...[...this.#drafts.values()].map((d) => d.selector)]
    const distinct = new Map(selectors.map((each) => [keyOf(each), selectorOf(each)]))
    const notes = [...distinct.values()].map((each) => ({ ...each, note: this.textOf(each) }))
    return notes.filter(({ note }) => note.trim() !== '')
  }

  get unsaved(): number {
    return [...this.#drafts.values()].filter(({ saved }) => !saved).length
  }

  write(edit: Edit): void {
    const key = keyOf(edit.selector)
    const base = this.#filed.get(key) ?? ''
    const about = edit.about ?? this.#drafts.get(key)?.about
    this.#store(key, { ...edit, about, version: 1, base, saved: false })
  }

  /** The notes file as it should now be. The changes count as saved from here on. */
  save(): string {
    const text = editNotes(this.#data.notesFile.text, [...this.#drafts.values()])
    for (const [key, draft] of this.#drafts) this.#store(key, { ...draft, saved: true })
    return text
  }

  /** Settles a stored change against this page's notes file, which may be newer than the change. */
  #reconcile(key: string, draft: Draft): void {
    const filed = this.#filed.get(key) ?? ''
    const text = draft.text.trim()
    if (filed === draft.base && filed !== text) return
    if (filed === '' && text !== '') {
      this.#drafts.set(key, { ...draft, saved: false })
    } else if (filed === text || draft.saved || text === '') {
      this.#store(key, undefined)
    } else {
      this.conflicts++
      const both = text.startsWith(filed) ? text : `${filed}\n\n${text}`
      this.#store(key, { ...draft, base: filed, text: both })
    }
  }

  #adopt(name: string, stored: string | null): boolean {
    if (!name.startsWith(this.#prefix) || stored === null) return false
    try {
      const draft = JSON.parse(stored) as Draft
      if (draft.version !== 1) return false
      this.#drafts.set(keyOf(draft.selector), draft)
      return true
    } catch {
      return false
    }
  }

  #store(key: string, draft: Draft | undefined): void {
    if (draft) this.#drafts.set(key, draft)
    else this.#drafts.delete(key)
    this.#attempt(() => {
      if (draft) localStorage.setItem(this.#prefix + key, JSON.stringify(draft))
      else localStorage.removeItem(this.#prefix + key)
    })
    this.dispatchEvent(new Event('change'))
  }

  #attempt(use: () => void): void {
    try {
      use()
    } catch {
      this.storageFailed = true
    }
  }
}
