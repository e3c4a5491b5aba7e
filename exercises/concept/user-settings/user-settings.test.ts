import { describe, expect, it } from 'vitest'
import {
  accentColor,
  describeQuietHours,
  isAutoplayOn,
  lockAfterSeconds,
  volumeOf,
} from './user-settings.ts'

const themes = [{ name: 'sun', accent: 'gold' }, { name: 'plain' }, { name: 'sea', accent: 'teal' }]

describe('volumeOf', () => {
  it('gives the chosen volume', () => {
    expect(volumeOf({ volume: 80 })).toBe(80)
  })

  it('gives 50 when it is missing', () => {
    expect(volumeOf({})).toBe(50)
  })

  it('stays muted at 0', () => {
    expect(volumeOf({ volume: 0 })).toBe(0)
  })
})

describe('isAutoplayOn', () => {
  it('is on when nobody has chosen', () => {
    expect(isAutoplayOn({}, {})).toBe(true)
  })

  it('follows the account when the user has not chosen', () => {
    expect(isAutoplayOn({}, { autoplay: false })).toBe(false)
  })

  it('lets the user switch it off', () => {
    expect(isAutoplayOn({ autoplay: false }, { autoplay: true })).toBe(false)
  })
})

describe('lockAfterSeconds', () => {
  it('turns minutes into seconds', () => {
    expect(lockAfterSeconds({ lockAfterMinutes: 2 })).toBe(120)
  })

  it('is missing when the setting is', () => {
    expect(lockAfterSeconds({})).toBeUndefined()
  })
})

describe('accentColor', () => {
  it("gives the chosen theme's accent", () => {
    expect(accentColor({ theme: 'sea' }, themes)).toBe('teal')
  })

  it('is missing when no theme is chosen', () => {
    expect(accentColor({}, themes)).toBeUndefined()
  })

  it('is missing when the theme is not installed', () => {
    expect(accentColor({ theme: 'night' }, themes)).toBeUndefined()
  })
})

describe('describeQuietHours', () => {
  it('shows both hours', () => {
    expect(describeQuietHours({ quietFrom: 22, quietUntil: 7 })).toBe('22:00 to 7:00')
  })

  it('is off without an end', () => {
    expect(describeQuietHours({ quietFrom: 22 })).toBe('off')
  })
})
