import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import {
  daysLeft,
  dropExpired,
  forBrowser,
  isRollingOut,
  nextCleanup,
  retire,
  type Flag,
} from './feature-flags.ts'

const dict = <Value extends {}>(entries: Record<string, Value>) =>
  Dict.fromList(Object.entries(entries))
const chat = { owner: 'Bo', rollout: 25, lastDay: 10 }
const maps = { owner: 'Ann', rollout: 0, lastDay: 20 }
const search = { owner: 'Bo', rollout: 100 }
const flags = dict<Flag>({ chat, maps, search })

describe('dropExpired', () => {
  it('drops a flag after its last day, and keeps a permanent one', () => {
    expect(dropExpired(flags, 11)).toEqual(dict({ maps, search }))
  })

  it('keeps a flag on its last day', () => {
    expect(dropExpired(flags, 10)).toEqual(flags)
  })
})

describe('retire', () => {
  it('removes every named flag', () => {
    expect(retire(flags, ['chat', 'search'])).toEqual(dict({ maps }))
  })

  it('ignores an unknown name', () => {
    expect(retire(flags, ['video'])).toEqual(flags)
  })
})

describe('forBrowser', () => {
  it('keeps the allowed flags, and ignores an unknown name', () => {
    expect(forBrowser(flags, ['search', 'video', 'chat'])).toEqual(dict({ chat, search }))
  })

  it('keeps nothing when nothing is allowed', () => {
    expect(forBrowser(flags, [])).toEqual(Dict.empty())
  })
})

describe('daysLeft', () => {
  it('counts down, and leaves out a permanent flag', () => {
    expect(daysLeft(flags, 7)).toEqual(dict({ chat: 3, maps: 13 }))
  })

  it('lists a flag on its last day and after it', () => {
    expect(daysLeft(flags, 20)).toEqual(dict({ chat: -10, maps: 0 }))
  })
})

describe('isRollingOut', () => {
  it('is true when one flag is part of the way out', () => {
    expect(isRollingOut(flags)).toBe(true)
  })

  it('is false when every flag is at 0 or 100', () => {
    expect(isRollingOut(dict<Flag>({ maps, search }))).toBe(false)
  })
})

describe('nextCleanup', () => {
  it("names the owner's flag that is at 100 percent", () => {
    expect(nextCleanup(flags, 'Bo')).toBe('search')
  })

  it('gives undefined when the owner has none', () => {
    expect(nextCleanup(flags, 'Ann')).toBeUndefined()
  })
})
