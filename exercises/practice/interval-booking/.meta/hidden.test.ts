import { describe, expect, it } from 'vitest'
import { blockOut, book, postpone, release } from '../interval-booking.ts'

const ann = (start: number, end: number) => ({ start, end, who: 'Ann' })
const bo = (start: number, end: number) => ({ start, end, who: 'Bo' })

describe('book', () => {
  it('books an empty room', () => {
    expect(book([], ann(0, 1))).toEqual([ann(0, 1)])
  })

  it('books before the first booking and after the last, and joins nothing', () => {
    expect(book([ann(10, 20)], ann(9, 10))).toEqual([ann(9, 10), ann(10, 20)])
    expect(book([ann(5, 9), ann(9, 20)], ann(100, 110))).toEqual([
      ann(5, 9),
      ann(9, 20),
      ann(100, 110),
    ])
  })

  it('refuses a booking that runs into the next', () => {
    expect(book([ann(0, 5), ann(10, 20)], bo(5, 11))).toBeUndefined()
  })

  it('refuses a booking around, within or equal to another', () => {
    expect(book([ann(10, 20)], bo(5, 25))).toBeUndefined()
    expect(book([ann(10, 20)], bo(12, 15))).toBeUndefined()
    expect(book([ann(10, 20)], bo(10, 20))).toBeUndefined()
  })
})

describe('release', () => {
  it('leaves later bookings alone', () => {
    expect(release([ann(0, 10), bo(10, 20)], 9)).toEqual([ann(0, 9), bo(10, 20)])
    expect(release([ann(0, 10), bo(10, 20)], 0)).toEqual([bo(10, 20)])
  })

  it('changes nothing in the minutes around a booking', () => {
    expect(release([ann(10, 20)], 9)).toEqual([ann(10, 20)])
    expect(release([ann(10, 20)], 20)).toEqual([ann(10, 20)])
  })

  it('leaves an empty schedule empty', () => {
    expect(release([], 5)).toEqual([])
  })
})

describe('blockOut', () => {
  it('leaves nothing of a booking that equals the period', () => {
    const schedule = [ann(0, 10), bo(10, 20), ann(20, 30)]
    expect(blockOut(schedule, { start: 10, end: 20 })).toEqual([ann(0, 10), ann(20, 30)])
  })

  it('keeps single minutes', () => {
    expect(blockOut([bo(10, 20)], { start: 11, end: 19 })).toEqual([bo(10, 11), bo(19, 20)])
  })

  it('changes nothing when the period is free', () => {
    const schedule = [ann(10, 20), bo(40, 50)]
    for (const start of [0, 25, 60]) {
      expect(blockOut(schedule, { start, end: start + 5 })).toEqual(schedule)
    }
  })
})

describe('postpone', () => {
  it('changes nothing when every booking has started', () => {
    expect(postpone([ann(0, 10), bo(10, 20)], 11, 5)).toEqual([ann(0, 10), bo(10, 20)])
    expect(postpone([], 11, 5)).toEqual([])
  })

  it('changes nothing for 0 minutes', () => {
    expect(postpone([ann(0, 10)], 0, 0)).toEqual([ann(0, 10)])
  })
})
