import { Arr, Dict, pipe } from 'katafold/extras'

type Contact = { name: string; email: string; edited: number }
type Book = Dict<string, Contact>
type Texts = Dict<string, string>

export const importContacts = (contacts: readonly Contact[]): Book =>
  Dict.fromList(contacts.map((contact) => [contact.email, contact]))

export const importNewest = (contacts: readonly Contact[]): Book =>
  pipe(
    contacts,
    Dict.groupBy((contact) => contact.email),
    Dict.filterMap((group) => Arr.maximumBy(group, (contact) => contact.edited)),
  )

export const collectNotes = (entries: readonly (readonly [string, string])[]): Texts =>
  pipe(
    entries,
    Dict.groupBy(([name]) => name),
    Dict.map((group) => group.map(([, note]) => note).join('; ')),
  )

export const addNote = (notes: Texts, name: string, note: string): Texts =>
  collectNotes([...notes, [name, note]])

export const callerId = (phones: Texts): Texts =>
  Dict.fromList(Dict.toList(phones).map(([name, number]) => [number, name]))

export const compactNumbers = (callers: Texts): Texts =>
  Dict.fromList(Dict.toList(callers).map(([number, name]) => [number.split(' ').join(''), name]))

export const syncBooks = (local: Book, remote: Book): Book =>
  Dict.union(
    Dict.filter(
      remote,
      (contact, email) => contact.edited > (Dict.get(local, email)?.edited ?? -Infinity),
    ),
    local,
  )
