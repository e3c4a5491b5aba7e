import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  addNote,
  callerId,
  collectNotes,
  compactNumbers,
  importContacts,
  importNewest,
  syncBooks,
  type Contact,
} from '../contact-book.ts'

const card = (name: string, edited: number, email = 'a@example.com') => ({ name, email, edited })
const book = (...contacts: Contact[]) =>
  Dict.fromList(contacts.map((contact) => [contact.email, contact] as const))
const texts = (entries: Record<string, string>) => Dict.fromList(Object.entries(entries))

describe('importContacts', () => {
  it('gives an empty book for no contacts', () => {
    expect(importContacts([])).toEqual(book())
  })

  it('keeps addresses apart that differ in case', () => {
    const contacts = [card('Ann', 1), card('Ann', 1, 'A@example.com')]
    expect(importContacts(contacts)).toEqual(book(...contacts))
  })

  it('keeps the last of three', () => {
    expect(importContacts([card('A', 1), card('B', 3), card('C', 2)])).toEqual(book(card('C', 2)))
  })
})

describe('importNewest', () => {
  it('keeps a lone contact from day 0', () => {
    expect(importNewest([card('A', 0)])).toEqual(book(card('A', 0)))
  })

  it('keeps the first of the newest among several', () => {
    expect(importNewest([card('A', 9), card('B', 10), card('C', 0), card('D', 10)])).toEqual(
      book(card('B', 10)),
    )
  })
})

describe('collectNotes', () => {
  it('gives no texts for no notes', () => {
    expect(collectNotes([])).toEqual(texts({}))
  })

  it('keeps repeats, for a name that every plain object has', () => {
    const entries = ['a', 'b', 'a'].map((note) => ['constructor', note] as const)
    expect(collectNotes(entries)).toEqual(Dict.singleton('constructor', 'a; b; a'))
  })
})

describe('addNote', () => {
  it('adds a repeat, and leaves the others alone', () => {
    expect(addNote(texts({ Ann: 'a; b', Bo: 'c' }), 'Ann', 'b')).toEqual(
      texts({ Ann: 'a; b; b', Bo: 'c' }),
    )
  })
})

describe('callerId', () => {
  it('gives no callers for no phones', () => {
    expect(callerId(texts({}))).toEqual(texts({}))
  })

  it('goes by key order, in which capitals come first', () => {
    expect(callerId(texts({ ann: '1', Zoe: '1', Bo: '1' }))).toEqual(texts({ 1: 'ann' }))
  })
})

describe('compactNumbers', () => {
  it('keeps signs, leading zeros and the spaces in names', () => {
    expect(compactNumbers(texts({ ' +1 55-5 ': 'Ann Marie', '0  1': 'Bo' }))).toEqual(
      texts({ '+155-5': 'Ann Marie', '01': 'Bo' }),
    )
  })
})

describe('syncBooks', () => {
  it('accepts an empty book on either side', () => {
    const one = book(card('A', 0))
    expect(syncBooks(one, book())).toEqual(one)
    expect(syncBooks(book(), one)).toEqual(one)
  })

  it('decides for each address by itself', () => {
    const other = (edited: number) => card('B', edited, 'b@example.com')
    expect(syncBooks(book(card('A', 10), other(0)), book(card('A', 9), other(1)))).toEqual(
      book(card('A', 10), other(1)),
    )
  })
})
