import { describe, expect, it } from 'vitest'
import { blockOut, book, postpone, release } from './interval-booking.ts'

const ann = (start: number, end: number) => ({ start, end, who: 'Ann' })
const bo = (start: number, end: number) => ({ start, end, who: 'Bo' })

describe('book', () => {
  it('puts a booking in its place', () => {
    expect(book([ann(0, 10), ann(40, 50)], bo(20, 30))).toEqual([
      ann(0, 10),
      bo(20, 30),
      ann(40, 50),
    ])
  })

  it('allows bookings to touch', () => {
    expect(book([ann(0, 10), ann(20, 30)], bo(10, 20))).toEqual([
      ann(0, 10),
      bo(10, 20),
      ann(20, 30),
    ])
  })

  it('refuses an overlap', () => {
    expect(book([ann(10, 20)], bo(19, 30))).toBeUndefined()
  })
})

describe('release', () => {
  it('ends the current booking', () => {
    expect(release([ann(0, 10), bo(10, 20)], 15)).toEqual([ann(0, 10), bo(10, 15)])
  })

  it('removes a booking in its first minute', () => {
    expect(release([ann(0, 10), bo(10, 20)], 10)).toEqual([ann(0, 10)])
  })

  it('changes nothing when the room is free', () => {
    expect(release([ann(0, 10), bo(20, 30)], 15)).toEqual([ann(0, 10), bo(20, 30)])
  })
})

describe('blockOut', () => {
  it('trims and removes bookings', () => {
    const schedule = [ann(0, 10), bo(10, 20), ann(20, 30)]
    expect(blockOut(schedule, { start: 5, end: 25 })).toEqual([ann(0, 5), ann(25, 30)])
  })

  it('splits a booking in two', () => {
    expect(blockOut([ann(10, 20)], { start: 12, end: 15 })).toEqual([ann(10, 12), ann(15, 20)])
  })
})

describe('postpone', () => {
  it('moves the bookings that have not started', () => {
    const schedule = [ann(0, 10), bo(10, 20), ann(40, 50)]
    expect(postpone(schedule, 5, 3)).toEqual([ann(0, 10), bo(13, 23), ann(43, 53)])
  })

  it('moves a booking that starts at that very time', () => {
    expect(postpone([ann(10, 20)], 10, 5)).toEqual([ann(15, 25)])
  })
})
