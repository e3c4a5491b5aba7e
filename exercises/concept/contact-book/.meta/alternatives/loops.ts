import { Dict } from 'katafold/extras'

type Contact = { name: string; email: string; edited: number }
type Book = Dict<string, Contact>
type Texts = Dict<string, string>

export function importContacts(contacts: readonly Contact[]): Book {
  const book = new Map<string, Contact>()
  for (const contact of contacts) book.set(contact.email, contact)
  return Dict.fromList(book)
}

export function importNewest(contacts: readonly Contact[]): Book {
  const book = new Map<string, Contact>()
  for (const contact of contacts) {
    const known = book.get(contact.email)
    if (!known || known.edited < contact.edited) book.set(contact.email, contact)
  }
  return Dict.fromList(book)
}

export function collectNotes(entries: readonly (readonly [string, string])[]): Texts {
  let notes: Texts = Dict.empty()
  for (const [name, note] of entries) notes = addNote(notes, name, note)
  return notes
}

export function addNote(notes: Texts, name: string, note: string): Texts {
  const text = Dict.get(notes, name)
  return Dict.insert(notes, name, text ? text + '; ' + note : note)
}

export function callerId(phones: Texts): Texts {
  let callers: Texts = Dict.empty()
  for (const [name, number] of phones) callers = Dict.insert(callers, number, name)
  return callers
}

export function compactNumbers(callers: Texts): Texts {
  let compact: Texts = Dict.empty()
  for (const [number, name] of callers)
    compact = Dict.insert(compact, number.replace(/ /g, ''), name)
  return compact
}

export function syncBooks(local: Book, remote: Book): Book {
  return importNewest([...Dict.values(local), ...Dict.values(remote)])
}
