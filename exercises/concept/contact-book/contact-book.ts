import { Dict, todo } from 'katafold/extras'

export type Contact = { readonly name: string; readonly email: string; readonly edited: number }
/** Keyed by email address. */
export type Book = Dict<string, Contact>
/** Keyed by name. */
export type Notes = Dict<string, string>

/** Task 1: each contact under its email; the last in the list stays. */
export function importContacts(contacts: readonly Contact[]): Book {
  return todo()
}

/** Task 2: each contact under its email; the newest stays. */
export function importNewest(contacts: readonly Contact[]): Book {
  return todo()
}

/** Task 3: each name's notes as one text, as in 'vegan; has a cat'. */
export function collectNotes(entries: readonly (readonly [name: string, note: string])[]): Notes {
  return todo()
}

/** Task 4: one more note for the name. */
export function addNote(notes: Notes, name: string, note: string): Notes {
  return todo()
}

/** Task 5: names to numbers, turned into numbers to names. */
export function callerId(phones: Dict<string, string>): Dict<string, string> {
  return todo()
}

/** Task 6: numbers to names, with no spaces in the numbers. */
export function compactNumbers(callers: Dict<string, string>): Dict<string, string> {
  return todo()
}

/** Task 7: every address from either book, with its newer contact. */
export function syncBooks(local: Book, remote: Book): Book {
  return todo()
}
