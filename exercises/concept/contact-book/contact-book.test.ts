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
} from './contact-book.ts'

const ann = { name: 'Ann', email: 'ann@example.com', edited: 5 }
const olderAnn = { ...ann, name: 'Annie', edited: 2 }
const tiedAnn = { ...ann, name: 'Anna' }
const bo = { name: 'Bo', email: 'bo@example.com', edited: 1 }
const book = (...contacts: Contact[]) =>
  Dict.fromList(contacts.map((contact) => [contact.email, contact] as const))
const texts = (entries: Record<string, string>) => Dict.fromList(Object.entries(entries))

describe('importContacts', () => {
  it('files each contact under its email', () => {
    expect(importContacts([bo, ann])).toEqual(book(ann, bo))
  })

  it('keeps the last contact for an address', () => {
    expect(importContacts([ann, olderAnn])).toEqual(book(olderAnn))
  })
})

describe('importNewest', () => {
  it('keeps the newest contact, wherever it is', () => {
    expect(importNewest([ann, bo, olderAnn])).toEqual(book(ann, bo))
    expect(importNewest([olderAnn, ann])).toEqual(book(ann))
  })

  it('keeps the first of a tie', () => {
    expect(importNewest([ann, tiedAnn])).toEqual(book(ann))
  })
})

describe('collectNotes', () => {
  it('keeps a lone note as it is', () => {
    expect(collectNotes([['Ann', 'vegan']])).toEqual(texts({ Ann: 'vegan' }))
  })

  it('joins the notes for a name, in order', () => {
    expect(
      collectNotes([
        ['Ann', 'vegan'],
        ['Bo', 'sings'],
        ['Ann', 'cycles'],
      ]),
    ).toEqual(texts({ Ann: 'vegan; cycles', Bo: 'sings' }))
  })
})

describe('addNote', () => {
  it('gives a new name the note alone', () => {
    expect(addNote(texts({ Ann: 'vegan' }), 'Bo', 'sings')).toEqual(
      texts({ Ann: 'vegan', Bo: 'sings' }),
    )
  })

  it('adds after the text that is there', () => {
    expect(addNote(texts({ Ann: 'vegan' }), 'Ann', 'cycles')).toEqual(
      texts({ Ann: 'vegan; cycles' }),
    )
  })
})

describe('callerId', () => {
  it('looks names up by number', () => {
    expect(callerId(texts({ Ann: '555 02', Bo: '555 01' }))).toEqual(
      texts({ '555 01': 'Bo', '555 02': 'Ann' }),
    )
  })

  it('keeps the last name for a shared number', () => {
    expect(callerId(texts({ Bo: '555 01', Ann: '555 01' }))).toEqual(texts({ '555 01': 'Bo' }))
  })
})

describe('compactNumbers', () => {
  it('takes out every space', () => {
    expect(compactNumbers(texts({ '5 55 01': 'Ann' }))).toEqual(texts({ '55501': 'Ann' }))
  })

  it('keeps the last entry when numbers become equal', () => {
    expect(compactNumbers(texts({ '5 5501': 'Bo', '555 01': 'Ann' }))).toEqual(
      texts({ '55501': 'Ann' }),
    )
  })
})

describe('syncBooks', () => {
  it('keeps the addresses of both books', () => {
    expect(syncBooks(book(ann), book(bo))).toEqual(book(ann, bo))
  })

  it('keeps the newer contact, from either side', () => {
    expect(syncBooks(book(ann), book(olderAnn))).toEqual(book(ann))
    expect(syncBooks(book(olderAnn), book(ann))).toEqual(book(ann))
  })

  it('keeps the local contact on a tie', () => {
    expect(syncBooks(book(ann), book(tiedAnn))).toEqual(book(ann))
  })
})
