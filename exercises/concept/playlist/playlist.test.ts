import { describe, expect, it } from 'vitest'
import { addTrack, mostPlayedFirst, recordPlay, removeTrack, rename } from './playlist.ts'

const track = (title: string, plays: number) => ({ title, plays })
const mix = (...tracks: { title: string; plays: number }[]) => ({ name: 'Mix', tracks })
const rain = track('Rain', 2)
const blue = track('Blue', 5)
const echo = track('Echo', 0)

describe('rename', () => {
  it('changes the name and keeps the tracks', () => {
    expect(rename(mix(rain, blue), 'Road trip')).toEqual({
      name: 'Road trip',
      tracks: [rain, blue],
    })
  })

  it('accepts an empty name', () => {
    expect(rename(mix(), '')).toEqual({ name: '', tracks: [] })
  })
})

describe('addTrack', () => {
  it('adds to an empty playlist', () => {
    expect(addTrack(mix(), rain)).toEqual(mix(rain))
  })

  it('adds at the end', () => {
    expect(addTrack(mix(rain, blue), echo)).toEqual(mix(rain, blue, echo))
  })
})

describe('removeTrack', () => {
  it('removes the track at the index', () => {
    expect(removeTrack(mix(rain, blue, echo), 1)).toEqual(mix(rain, echo))
  })

  it('removes nothing at a negative index', () => {
    expect(removeTrack(mix(rain, blue), -1)).toEqual(mix(rain, blue))
  })
})

describe('recordPlay', () => {
  it('adds a play to that track alone', () => {
    expect(recordPlay(mix(rain, blue), 'Rain')).toEqual(mix(track('Rain', 3), blue))
  })

  it('leaves the tracks as they are for an unknown title', () => {
    expect(recordPlay(mix(rain, blue), 'Echo')).toEqual(mix(rain, blue))
  })
})

describe('mostPlayedFirst', () => {
  it('puts the most plays first', () => {
    expect(mostPlayedFirst(mix(rain, echo, blue))).toEqual(mix(blue, rain, echo))
  })

  it('keeps tracks with equal plays in order', () => {
    const dawn = track('Dawn', 2)
    expect(mostPlayedFirst(mix(rain, dawn, blue))).toEqual(mix(blue, rain, dawn))
  })
})
