import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, type Maybe } from 'katafold/extras'
import * as reference from './example.ts'
import type { Booking, Period, Schedule } from './example.ts'

const who = fc.constantFrom('Ann', 'Bo')
const time = fc.nat(10)
const period: fc.Arbitrary<Period> = fc
  .tuple(time, fc.constantFrom(1, 2, 3, 6))
  .map(([start, length]) => ({ start, end: start + length }))
const booking: fc.Arbitrary<Booking> = fc
  .tuple(period, who)
  .map(([period, who]) => ({ ...period, who }))
const schedule: fc.Arbitrary<Schedule> = fc
  .array(fc.tuple(fc.constantFrom(0, 1, 3), fc.constantFrom(2, 1, 5), who), { maxLength: 4 })
  .map((slots) => {
    let end = 0
    return slots.map(([gap, length, who]) => {
      end += gap + length
      return { start: end - length, end, who }
    })
  })

const includes = ({ start, end }: Period, time: number): boolean => start <= time && time < end
const overlap = (a: Period, b: Period): boolean => a.start < b.end && b.start < a.end
const bookUnless = (
  schedule: Schedule,
  booking: Booking,
  clashes: (old: Booking) => boolean,
): Maybe<Schedule> =>
  schedule.some(clashes) ? undefined : Arr.sortBy([...schedule, booking], ({ start }) => start)
const move = (
  schedule: Schedule,
  minutes: number,
  moves: (booking: Booking) => boolean,
): Schedule =>
  schedule.map((old) =>
    moves(old) ? { ...old, start: old.start + minutes, end: old.end + minutes } : old,
  )

export const book: Probe<[Schedule, Booking]> = {
  input: fc.tuple(schedule, booking),
  mistakes: {
    'refuses-touching': (schedule, added) =>
      bookUnless(schedule, added, (old) => old.start <= added.end && added.start <= old.end),
    'checks-start-only': (schedule, added) =>
      bookUnless(schedule, added, (old) => includes(old, added.start)),
    'misses-enclosed-booking': (schedule, added) =>
      bookUnless(
        schedule,
        added,
        (old) => includes(old, added.start) || includes(old, added.end - 1),
      ),
    'appends-booking': (schedule, added) => reference.book(schedule, added) && [...schedule, added],
    'clash-returns-schedule': (schedule, added) => reference.book(schedule, added) ?? schedule,
  },
}

export const release: Probe<[Schedule, number]> = {
  input: fc.tuple(schedule, fc.nat(6)),
  mistakes: {
    'leaves-empty-booking': (schedule, time) =>
      schedule.map((old) => (includes(old, time) ? { ...old, end: time } : old)),
    'removes-whole-booking': (schedule, time) => schedule.filter((old) => !includes(old, time)),
    'misses-first-minute': (schedule, time) =>
      schedule.some(({ start }) => start === time) ? schedule : reference.release(schedule, time),
  },
}

export const blockOut: Probe<[Schedule, Period]> = {
  input: fc.tuple(schedule, period),
  mistakes: {
    'drops-overlapping-bookings': (schedule, period) =>
      schedule.filter((old) => !overlap(old, period)),
    'never-splits': (schedule, period) =>
      schedule.flatMap((old) => reference.blockOut([old], period).slice(0, 1)),
    'keeps-empty-parts': (schedule, period) =>
      schedule.flatMap((old) =>
        overlap(old, period)
          ? [
              { ...old, end: period.start },
              { ...old, start: period.end },
            ].filter(({ start, end }) => start <= end)
          : [old],
      ),
  },
}

export const postpone: Probe<[Schedule, number, number]> = {
  input: fc.tuple(schedule, fc.nat(6), fc.constantFrom(1, 5, 10, 0)),
  mistakes: {
    'skips-booking-at-time': (schedule, time, minutes) =>
      move(schedule, minutes, ({ start }) => start > time),
    'moves-current-booking': (schedule, time, minutes) =>
      move(schedule, minutes, ({ end }) => end > time),
    'moves-last-when-none': (schedule, time, minutes) =>
      Arr.updateFrom(
        schedule,
        schedule.findIndex(({ start }) => start >= time),
        (later) => move(later, minutes, () => true),
      ),
    'moves-start-only': (schedule, time, minutes) =>
      schedule.map((old) => (old.start >= time ? { ...old, start: old.start + minutes } : old)),
  },
}
