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
} from '../feature-flags.ts'

const dict = <Value extends {}>(entries: Record<string, Value>) =>
  Dict.fromList(Object.entries(entries))
const at = (rollout: number, owner = 'Bo'): Flag => ({ owner, rollout })
const until = (lastDay: number): Flag => ({ owner: 'Bo', rollout: 50, lastDay })
const alike = dict({ chat: at(0), 'chat-v2': at(50), Chat: at(100) })

describe('dropExpired', () => {
  it('drops a flag whose last day was day 0', () => {
    expect(dropExpired(dict({ chat: until(0) }), 1)).toEqual(Dict.empty())
  })

  it('keeps every flag on day 0', () => {
    const flags = dict({ chat: until(0), maps: at(0) })
    expect(dropExpired(flags, 0)).toEqual(flags)
  })
})

describe('retire', () => {
  it('removes nothing for no names', () => {
    expect(retire(alike, [])).toEqual(alike)
  })

  it('matches a repeated name exactly', () => {
    expect(retire(alike, ['chat', 'chat'])).toEqual(dict({ 'chat-v2': at(50), Chat: at(100) }))
  })
})

describe('forBrowser', () => {
  it('matches a repeated name exactly', () => {
    expect(forBrowser(alike, ['chat', 'chat'])).toEqual(dict({ chat: at(0) }))
  })

  it('ignores an unknown name that every plain object has', () => {
    expect(forBrowser(alike, ['constructor'])).toEqual(Dict.empty())
  })
})

describe('daysLeft', () => {
  it('lists a flag whose last day was day 0', () => {
    expect(daysLeft(dict({ chat: until(0) }), 2)).toEqual(dict({ chat: -2 }))
  })

  it('gives nothing when every flag is permanent', () => {
    expect(daysLeft(alike, 0)).toEqual(Dict.empty())
  })
})

describe('isRollingOut', () => {
  it('is false for no flags', () => {
    expect(isRollingOut(Dict.empty())).toBe(false)
  })

  it('counts 1 percent and 99', () => {
    expect(isRollingOut(dict({ chat: at(1) }))).toBe(true)
    expect(isRollingOut(dict({ chat: at(99) }))).toBe(true)
  })

  it('looks past the first flag', () => {
    expect(isRollingOut(dict({ a: at(0), b: at(100), c: at(50) }))).toBe(true)
  })
})

describe('nextCleanup', () => {
  it('takes the first match in key order', () => {
    expect(nextCleanup(dict({ d: at(100), c: at(100), b: at(99), a: at(100, 'Ann') }), 'Bo')).toBe(
      'c',
    )
  })

  it('gives undefined for no flags', () => {
    expect(nextCleanup(Dict.empty(), 'Bo')).toBeUndefined()
  })
})
