import { Arr, Maybe, todo } from 'katafold/extras'

/** Whole minutes, from `start` up to but not including `end`. Never empty: `start < end`. */
export interface Period {
  readonly start: number
  readonly end: number
}

export interface Booking extends Period {
  readonly who: string
}

/** In order of time. No two bookings overlap. */
export type Schedule = readonly Booking[]

/** The schedule with the booking in it, or `undefined` if the room is taken. */
export function book(schedule: Schedule, booking: Booking): Maybe<Schedule> {
  return todo()
}

/** The schedule with the booking that includes `time` ended there. */
export function release(schedule: Schedule, time: number): Schedule {
  return todo()
}

/** The schedule with the period cut out of every booking. */
export function blockOut(schedule: Schedule, period: Period): Schedule {
  return todo()
}

/** The schedule with the bookings from `time` on moved later by `minutes`. */
export function postpone(schedule: Schedule, time: number, minutes: number): Schedule {
  return todo()
}
