import { Dict, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changedRights, isAllowed, missingRights, rightsOf, tokenRights } from '../access-rights.ts'

const rights = (...names: string[]) => SortedSet.fromList(names)

describe('rightsOf', () => {
  const roles = Dict.fromList([
    ['guest', rights()],
    ['reader', rights('read')],
  ])

  it('gives no rights for no roles', () => {
    expect(rightsOf(roles, [])).toEqual(rights())
  })

  it('goes on after an unknown role, and counts a repeat once', () => {
    expect(rightsOf(roles, ['constructor', 'reader', 'guest', 'reader'])).toEqual(rights('read'))
  })
})

describe('isAllowed', () => {
  it('allows a user who holds exactly what is needed', () => {
    expect(isAllowed(rights('read', 'write'), rights('read', 'write'))).toBe(true)
  })

  it('refuses a user who holds many other rights', () => {
    expect(isAllowed(rights('Read', 'reader', 'write'), rights('read'))).toBe(false)
  })

  it('refuses a user without rights', () => {
    expect(isAllowed(rights(), rights('read'))).toBe(false)
  })
})

describe('missingRights', () => {
  it('keeps the order of the set, in which capitals come first', () => {
    expect(missingRights(rights(), rights('admin', 'Write'))).toEqual(['Write', 'admin'])
  })

  it('lists nothing when nothing is needed', () => {
    expect(missingRights(rights('read'), rights())).toEqual([])
  })
})

describe('tokenRights', () => {
  it('gives nothing when nothing is requested', () => {
    expect(tokenRights(rights('read'), rights(), rights())).toEqual(rights())
  })

  it('never adds a blocked right', () => {
    expect(tokenRights(rights('read'), rights('read'), rights('admin'))).toEqual(rights('read'))
  })
})

describe('changedRights', () => {
  it('accepts an empty set on either side', () => {
    expect(changedRights(rights(), rights('read'))).toEqual(rights('read'))
    expect(changedRights(rights('read'), rights())).toEqual(rights('read'))
  })
})
