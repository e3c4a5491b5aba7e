import { keyOf, type Selector } from '../../notes/note.ts'
import type { Edit } from '../../notes/write.ts'

/** A change to a note, kept in the browser until a notes file is seen to hold it. */
export interface Draft extends Edit {
  readonly version: 1
  /** The id of the review that it was made in. */
  readonly review: string
  /** The digest of that review's notes file, and this note's text there. */
  readonly file: string
  readonly base: string
  /** Whether this text has been saved to a file. */
  readonly saved: boolean
}

const prefix = 'katafold-review/'

/** Each note has an item of its own, so two tabs do not overwrite each other's. */
const itemName = (review: string, selector: Selector): string =>
  `${prefix}${review}/${keyOf(selector)}`

export function parseDraft(name: string | null, stored: string | null): Draft | undefined {
  if (!name?.startsWith(prefix) || stored === null) return undefined
  try {
    const draft = JSON.parse(stored) as Draft
    return draft.version === 1 ? draft : undefined
  } catch {
    return undefined
  }
}

/** Of every review. This and the next two throw where the browser allows no storage. */
export function storedDrafts(): Draft[] {
  return Object.keys(localStorage).flatMap(
    (name) => parseDraft(name, localStorage.getItem(name)) ?? [],
  )
}

export function storeDraft(draft: Draft): void {
  localStorage.setItem(itemName(draft.review, draft.selector), JSON.stringify(draft))
}

export function dropDraft({ review, selector }: Draft): void {
  localStorage.removeItem(itemName(review, selector))
}
