import { Dict } from 'katafold/extras'

export type Contact = { readonly name: string; readonly email: string; readonly edited: number }
/** Keyed by email address. */
export type Book = Dict<string, Contact>
/** Keyed by name. */
export type Notes = Dict<string, string>

function newer(old: Contact, added: Contact): Contact {
  return added.edited > old.edited ? added : old
}

function joinNotes(old: string, added: string): string {
  return `${old}; ${added}`
}

/** Task 1: each contact under its email; the last in the list stays. */
export function importContacts(contacts: readonly Contact[]): Book {
  return Dict.fromListBy(contacts, (contact) => contact.email)
}

/** Task 2: each contact under its email; the newest stays. */
export function importNewest(contacts: readonly Contact[]): Book {
  return Dict.fromListDedupeBy(contacts, (contact) => contact.email, newer)
}

/** Task 3: each name's notes as one text, as in 'vegan; has a cat'. */
export function collectNotes(entries: readonly (readonly [name: string, note: string])[]): Notes {
  return Dict.fromListDedupe(entries, joinNotes)
}

/** Task 4: one more note for the name. */
export function addNote(notes: Notes, name: string, note: string): Notes {
  return Dict.insertDedupe(notes, name, note, joinNotes)
}

/** Task 5: names to numbers, turned into numbers to names. */
export function callerId(phones: Dict<string, string>): Dict<string, string> {
  return Dict.invert(phones)
}

/** Task 6: numbers to names, with no spaces in the numbers. */
export function compactNumbers(callers: Dict<string, string>): Dict<string, string> {
  return Dict.mapKeys(callers, (number) => number.replaceAll(' ', ''))
}

/** Task 7: every address from either book, with its newer contact. */
export function syncBooks(local: Book, remote: Book): Book {
  return Dict.unionWith(local, remote, newer)
}
