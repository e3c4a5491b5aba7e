import { describe, expect, it } from 'vitest'
import {
  accentColor,
  describeQuietHours,
  isAutoplayOn,
  lockAfterSeconds,
  volumeOf,
} from '../user-settings.ts'

const themes = [{ name: 'sun', accent: 'gold' }, { name: 'plain' }, { name: 'sea', accent: 'teal' }]

describe('volumeOf', () => {
  it('treats a field that holds undefined as missing', () => {
    expect(volumeOf({ volume: undefined })).toBe(50)
  })

  it('pays no heed to other settings', () => {
    expect(volumeOf({ volume: 1, autoplay: false, quietFrom: 3 })).toBe(1)
  })
})

describe('isAutoplayOn', () => {
  it('lets the user switch it on against the account', () => {
    expect(isAutoplayOn({ autoplay: true }, { autoplay: false })).toBe(true)
  })

  it('follows the user when the account has not chosen', () => {
    expect(isAutoplayOn({ autoplay: false }, {})).toBe(false)
    expect(isAutoplayOn({ autoplay: true }, {})).toBe(true)
  })

  it('follows an account that has it on', () => {
    expect(isAutoplayOn({}, { autoplay: true })).toBe(true)
  })

  it('treats a field that holds undefined as missing', () => {
    expect(isAutoplayOn({ autoplay: undefined }, { autoplay: false })).toBe(false)
  })
})

describe('lockAfterSeconds', () => {
  it('locks at once with 0', () => {
    expect(lockAfterSeconds({ lockAfterMinutes: 0 })).toBe(0)
  })

  it('converts a long wait', () => {
    expect(lockAfterSeconds({ lockAfterMinutes: 90 })).toBe(5400)
  })

  it('treats a field that holds undefined as missing', () => {
    expect(lockAfterSeconds({ lockAfterMinutes: undefined })).toBeUndefined()
  })
})

describe('accentColor', () => {
  it('is missing when the theme has no accent', () => {
    expect(accentColor({ theme: 'plain' }, themes)).toBeUndefined()
  })

  it('is missing when nothing is installed', () => {
    expect(accentColor({ theme: 'sea' }, [])).toBeUndefined()
  })

  it('finds the first theme in the list', () => {
    expect(accentColor({ theme: 'sun' }, themes)).toBe('gold')
  })

  it('matches the whole name exactly', () => {
    expect(accentColor({ theme: 'se' }, themes)).toBeUndefined()
    expect(accentColor({ theme: 'SEA' }, themes)).toBeUndefined()
  })
})

describe('describeQuietHours', () => {
  it('can start at midnight', () => {
    expect(describeQuietHours({ quietFrom: 0, quietUntil: 6 })).toBe('0:00 to 6:00')
  })

  it('can end at midnight', () => {
    expect(describeQuietHours({ quietFrom: 21, quietUntil: 0 })).toBe('21:00 to 0:00')
  })

  it('shows equal hours', () => {
    expect(describeQuietHours({ quietFrom: 9, quietUntil: 9 })).toBe('9:00 to 9:00')
  })

  it('is off without a start', () => {
    expect(describeQuietHours({ quietUntil: 7 })).toBe('off')
    expect(describeQuietHours({ quietFrom: undefined, quietUntil: 7 })).toBe('off')
  })

  it('is off without either hour', () => {
    expect(describeQuietHours({})).toBe('off')
  })
})
