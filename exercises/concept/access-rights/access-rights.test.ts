import { Dict, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changedRights, isAllowed, missingRights, rightsOf, tokenRights } from './access-rights.ts'

const rights = (...names: string[]) => SortedSet.fromList(names)
const roles = Dict.fromList([
  ['editor', rights('read', 'write')],
  ['janitor', rights('delete', 'read')],
])

describe('rightsOf', () => {
  it('gives the rights of the assigned role alone', () => {
    expect(rightsOf(roles, ['editor'])).toEqual(rights('read', 'write'))
  })

  it('gives the rights of every assigned role', () => {
    expect(rightsOf(roles, ['editor', 'janitor'])).toEqual(rights('delete', 'read', 'write'))
  })

  it('ignores an unknown role', () => {
    expect(rightsOf(roles, ['editor', 'wizard'])).toEqual(rights('read', 'write'))
  })
})

describe('isAllowed', () => {
  it('allows a user who holds more than is needed', () => {
    expect(isAllowed(rights('read', 'write'), rights('write'))).toBe(true)
  })

  it('refuses a user who lacks one needed right', () => {
    expect(isAllowed(rights('read'), rights('read', 'write'))).toBe(false)
  })

  it('allows an action that needs nothing', () => {
    expect(isAllowed(rights(), rights())).toBe(true)
  })
})

describe('missingRights', () => {
  it('lists what is needed and not held, in order', () => {
    expect(missingRights(rights('read'), rights('write', 'read', 'delete'))).toEqual([
      'delete',
      'write',
    ])
  })

  it('lists nothing for a user who holds more than is needed', () => {
    expect(missingRights(rights('read', 'write'), rights('read'))).toEqual([])
  })
})

describe('tokenRights', () => {
  it('gives what is both held and requested', () => {
    expect(tokenRights(rights('read', 'write'), rights('admin', 'read'), rights())).toEqual(
      rights('read'),
    )
  })

  it('leaves out a blocked right', () => {
    const both = rights('delete', 'read')
    expect(tokenRights(both, both, rights('delete'))).toEqual(rights('read'))
  })
})

describe('changedRights', () => {
  it('gives what was gained and what was lost', () => {
    expect(changedRights(rights('read', 'write'), rights('delete', 'read'))).toEqual(
      rights('delete', 'write'),
    )
  })

  it('gives nothing when nothing changed', () => {
    expect(changedRights(rights('read'), rights('read'))).toEqual(rights())
  })
})
