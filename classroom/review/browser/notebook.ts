import { keyOf, selectorOf, type Note, type Selector } from '../../notes/note.ts'
import { editNotes, textsOf, type Edit } from '../../notes/write.ts'
import type { ReviewData } from '../data.ts'
import { dropDraft, parseDraft, storedDrafts, storeDraft, type Draft } from './drafts.ts'

function joined(first: string, second: string): string {
  return second.includes(first.trim()) ? second : `${first.trim()}\n\n${second}`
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

  constructor(data: ReviewData) {
    super()
    this.#data = data
    this.#filed = textsOf(data.notes)
    for (const draft of this.#attempt(storedDrafts) ?? []) {
      if (draft.review === data.id) this.#reconcile(draft)
    }
    addEventListener('storage', ({ key, newValue }) => {
      const draft = parseDraft(key, newValue)
      if (draft?.review !== data.id) return
      this.#drafts.set(keyOf(draft.selector), draft)
      this.dispatchEvent(new Event('elsewhere'))
    })
  }

  textOf(selector: Selector): string {
    const key = keyOf(selector)
    return this.#drafts.get(key)?.text ?? this.#filed.get(key) ?? ''
  }

  all(): Note[] {
    const drafted = [...this.#drafts.values()].map(({ selector }) => selector)
    const distinct = new Map([...this.#data.notes, ...drafted].map((each) => [keyOf(each), each]))
    return [...distinct.values()]
      .map((each) => ({ ...selectorOf(each), note: this.textOf(each) }))
      .filter(({ note }) => note.trim() !== '')
  }

  get unsaved(): number {
    return [...this.#drafts.values()].filter(({ saved }) => !saved).length
  }

  write({ selector, text, about }: Edit): void {
    const key = keyOf(selector)
    this.#store({
      version: 1,
      review: this.#data.id,
      file: this.#data.notesFile.digest,
      base: this.#filed.get(key) ?? '',
      selector: selectorOf(selector),
      text,
      about: about ?? this.#drafts.get(key)?.about,
      saved: false,
    })
  }

  /** The notes file as it should now be. The changes count as saved from here on. */
  save(): string {
    const text = editNotes(this.#data.notesFile.text, [...this.#drafts.values()])
    const file = this.#data.notesFile.digest
    for (const draft of this.#drafts.values()) this.#store({ ...draft, file, saved: true })
    return text
  }

  /** Unsaved notes on these exercises from other reviews, whose pages may since have been replaced. */
  strays(): Draft[] {
    const { id, exercises } = this.#data
    return (this.#attempt(storedDrafts) ?? []).filter(
      ({ review, saved, text, selector }) =>
        review !== id &&
        !saved &&
        text.trim() !== '' &&
        exercises.some(({ slug }) => slug === selector.exercise),
    )
  }

  adoptStrays(): void {
    for (const stray of this.strays()) {
      this.write({ ...stray, text: joined(this.textOf(stray.selector), stray.text) })
      if (!this.storageFailed) storeDraft({ ...stray, saved: true })
    }
  }

  /** Settles a stored change against this page's notes file, which may be newer than the change. */
  #reconcile(draft: Draft): void {
    const key = keyOf(draft.selector)
    const filed = this.#filed.get(key) ?? ''
    const text = draft.text.trim()
    const fileChanged = filed !== draft.base && filed !== ''
    if (filed === text || (fileChanged && (draft.saved || text === ''))) {
      this.#attempt(() => dropDraft(draft))
    } else if (fileChanged) {
      this.conflicts++
      this.write({ ...draft, text: joined(filed, draft.text) })
    } else {
      // Another notes file that lacks this change may be an old one, so the change stays, as unsaved.
      const saved = draft.saved && draft.file === this.#data.notesFile.digest
      this.#drafts.set(key, { ...draft, saved })
    }
  }

  #store(draft: Draft): void {
    this.#drafts.set(keyOf(draft.selector), draft)
    this.#attempt(() => storeDraft(draft))
    this.dispatchEvent(new Event('change'))
  }

  #attempt<Result>(useStorage: () => Result): Result | undefined {
    try {
      return useStorage()
    } catch {
      this.storageFailed = true
      return undefined
    }
  }
}
