import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'
import type { Book, Contact, Notes } from './exemplar.ts'

type Texts = Dict<string, string>
type Entry = readonly [string, string]

const name = fc.constantFrom('Ann', 'Bo', 'ann', 'Ann Marie', 'constructor')
const contact: fc.Arbitrary<Contact> = fc
  .tuple(
    name,
    fc.constantFrom('a@example.com', 'b@example.com', 'A@example.com'),
    fc.constantFrom(1, 2, 0),
  )
  .map(([name, email, edited]) => ({ name, email, edited }))
const contacts = fc.array(contact, { maxLength: 6 })
const emailOf = (contact: Contact): string => contact.email
const book = contacts.map((list) => Dict.fromListBy(list, emailOf))
const note = fc.constantFrom<string>('vegan', 'cycles', 'sings')
const entries = fc.array(fc.tuple(name, note), { maxLength: 6 })
const number = fc.constantFrom('5 01', '501', '50 1', '5 0 1', '0 2', '+1 5-5', ' 02')
const textsOf = (key: fc.Arbitrary<string>, value: fc.Arbitrary<string>): fc.Arbitrary<Texts> =>
  fc.array(fc.tuple(key, value), { maxLength: 6 }).map((pairs) => Dict.fromList(pairs))

const first = <Value>(old: Value): Value => old
const joined = (old: string, added: string): string => `${old}; ${added}`
const newer = (old: Contact, added: Contact): Contact => (added.edited > old.edited ? added : old)
const older = (old: Contact, added: Contact): Contact => (added.edited < old.edited ? added : old)
const compact = (number: string): string => number.replaceAll(' ', '')
const swapped = (texts: Texts): Entry[] => Dict.toList(texts).map(([key, value]) => [value, key])

export const importContacts: Probe<[Contact[]]> = {
  input: fc.tuple(contacts),
  mistakes: {
    'first-contact-stays': (list) => Dict.fromListDedupeBy(list, emailOf, first),
    'newest-contact-stays': (list) => Dict.fromListDedupeBy(list, emailOf, newer),
    'keyed-by-name': (list) => Dict.fromListBy(list, (contact) => contact.name),
  },
}

export const importNewest: Probe<[Contact[]]> = {
  input: fc.tuple(contacts),
  mistakes: {
    'tie-goes-to-later': (list) => Dict.fromListDedupeBy(list.toReversed(), emailOf, newer),
    'oldest-stays': (list) => Dict.fromListDedupeBy(list, emailOf, older),
    'ignores-edit-day': (list) => Dict.fromListBy(list, emailOf),
  },
}

export const collectNotes: Probe<[Entry[]]> = {
  input: fc.tuple(entries),
  mistakes: {
    'last-note-only': (list) => Dict.fromList(list),
    'notes-reversed': (list) => Dict.fromListDedupe(list.toReversed(), joined),
    'separator-before-notes': (list) =>
      Dict.map(Dict.fromListDedupe(list, joined), (text) => `; ${text}`),
    'no-space-after-semicolon': (list) =>
      Dict.fromListDedupe(list, (old, added) => `${old};${added}`),
  },
}

export const addNote: Probe<[Notes, string, string]> = {
  input: fc.tuple(
    entries.map((list) => Dict.fromListDedupe(list, joined)),
    name,
    note,
  ),
  mistakes: {
    'note-replaces-text': (notes, name, note) => Dict.insert(notes, name, note),
    'note-goes-first': (notes, name, note) =>
      Dict.upsert(notes, name, note, (old) => joined(note, old)),
    'separator-for-new-name': (notes, name, note) =>
      Dict.update(notes, name, (old) => joined(old ?? '', note)),
    'undefined-for-new-name': (notes, name, note) =>
      Dict.update(notes, name, (old) => `${old}; ${note}`),
  },
}

export const callerId: Probe<[Texts]> = {
  input: fc.tuple(textsOf(name, fc.constantFrom('5 01', '5 02'))),
  mistakes: {
    'first-name-stays': (phones) => Dict.fromListDedupe(swapped(phones), first),
    'shared-number-dropped': (phones) =>
      Dict.filter(
        Dict.invert(phones),
        (_, number) => Dict.values(phones).filter((n) => n === number).length === 1,
      ),
    'compacts-too-early': (phones) => Dict.mapKeys(Dict.invert(phones), compact),
  },
}

export const compactNumbers: Probe<[Texts]> = {
  input: fc.tuple(textsOf(number, name)),
  mistakes: {
    'first-space-only': (callers) => Dict.mapKeys(callers, (number) => number.replace(' ', '')),
    'trims-the-ends-only': (callers) => Dict.mapKeys(callers, (number) => number.trim()),
    'compacts-the-names': (callers) => Dict.map(callers, compact),
    'first-number-stays': (callers) =>
      Dict.fromListDedupe(
        Dict.toList(callers).map(([number, name]): Entry => [compact(number), name]),
        first,
      ),
    'keeps-digits-only': (callers) => Dict.mapKeys(callers, (number) => number.replace(/\D/g, '')),
  },
}

export const syncBooks: Probe<[Book, Book]> = {
  input: fc.tuple(book, book),
  mistakes: {
    'local-always-wins': (local, remote) => Dict.union(local, remote),
    'remote-always-wins': (local, remote) => Dict.union(remote, local),
    'tie-goes-to-remote': (local, remote) => Dict.unionWith(remote, local, newer),
    'older-contact-wins': (local, remote) => Dict.unionWith(local, remote, older),
    'loses-remote-only': (local, remote) =>
      Dict.intersect(Dict.unionWith(local, remote, newer), local),
  },
}
