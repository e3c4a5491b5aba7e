import { describe, expect, it } from 'vitest'
import { addTrack, mostPlayedFirst, recordPlay, removeTrack, rename } from '../playlist.ts'

const track = (title: string, plays: number) => ({ title, plays })
const mix = (...tracks: { title: string; plays: number }[]) => ({ name: 'Mix', tracks })
const rain = track('Rain', 2)
const blue = track('Blue', 5)
const echo = track('Echo', 0)

describe('rename', () => {
  it('takes the name exactly as given', () => {
    expect(rename({ name: '', tracks: [echo] }, ' late NIGHT ')).toEqual({
      name: ' late NIGHT ',
      tracks: [echo],
    })
  })
})

describe('addTrack', () => {
  it('adds a title that is there already', () => {
    expect(addTrack(mix(rain, blue), rain)).toEqual(mix(rain, blue, rain))
  })

  it('keeps the name', () => {
    expect(addTrack({ name: 'Gym', tracks: [] }, echo)).toEqual({ name: 'Gym', tracks: [echo] })
  })
})

describe('removeTrack', () => {
  it('removes the first track', () => {
    expect(removeTrack(mix(rain, blue), 0)).toEqual(mix(blue))
  })

  it('removes the last track', () => {
    expect(removeTrack(mix(rain, blue), 1)).toEqual(mix(rain))
  })

  it('removes nothing past the end', () => {
    expect(removeTrack(mix(rain, blue), 2)).toEqual(mix(rain, blue))
    expect(removeTrack(mix(), 0)).toEqual(mix())
  })

  it('removes one copy of a repeated track', () => {
    expect(removeTrack(mix(rain, blue, rain), 2)).toEqual(mix(rain, blue))
  })
})

describe('recordPlay', () => {
  it('counts on from 0', () => {
    expect(recordPlay(mix(blue, echo), 'Echo')).toEqual(mix(blue, track('Echo', 1)))
  })

  it('counts every track with the title', () => {
    expect(recordPlay(mix(rain, blue, track('Rain', 9)), 'Rain')).toEqual(
      mix(track('Rain', 3), blue, track('Rain', 10)),
    )
  })

  it('matches the whole title exactly', () => {
    const others = mix(track('rain', 1), track('Rainbow', 1))
    expect(recordPlay(others, 'Rain')).toEqual(others)
  })
})

describe('mostPlayedFirst', () => {
  it('accepts an empty playlist', () => {
    expect(mostPlayedFirst(mix())).toEqual(mix())
  })

  it('compares plays as numbers', () => {
    const hit = track('Hit', 10)
    expect(mostPlayedFirst(mix(blue, hit, rain))).toEqual(mix(hit, blue, rain))
  })

  it('keeps a long run of ties in order', () => {
    const ties = Array.from({ length: 40 }, (_, index) => track(`Take ${(index * 7) % 40}`, 1))
    expect(mostPlayedFirst(mix(...ties, blue))).toEqual(mix(blue, ...ties))
  })
})
