import { Arr, type Maybe } from 'katafold/extras'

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
  if (overlapping(schedule, booking).length > 0) return undefined
  return Arr.insertSorted(schedule, booking, (a, b) => a.start - b.start)
}

/** The schedule with the booking that includes `time` ended there. */
export function release(schedule: Schedule, time: number): Schedule {
  const { start: index, length } = overlapping(schedule, { start: time, end: time + 1 })
  if (length === 0) return schedule
  return schedule[index].start === time
    ? Arr.removeAt(schedule, index)
    : Arr.update(schedule, index, (booking) => ({ ...booking, end: time }))
}

/** The schedule with the period cut out of every booking. */
export function blockOut(schedule: Schedule, period: Period): Schedule {
  const remains = (booking: Booking): Booking[] =>
    [
      { ...booking, end: period.start },
      { ...booking, start: period.end },
    ].filter(({ start, end }) => start < end)
  return Arr.updateSlice(schedule, overlapping(schedule, period), (hit) => hit.flatMap(remains))
}

/** The schedule with the bookings from `time` on moved later by `minutes`. */
export function postpone(schedule: Schedule, time: number, minutes: number): Schedule {
  return Arr.updateFrom(schedule, countStartedBefore(schedule, time), (later) =>
    later.map(({ start, end, who }) => ({ start: start + minutes, end: end + minutes, who })),
  )
}

/** The slice of the schedule that overlaps the period. */
function overlapping(schedule: Schedule, period: Period): { start: number; length: number } {
  const finished = Arr.takeWhile(schedule, ({ end }) => end <= period.start).length
  return { start: finished, length: countStartedBefore(schedule, period.end) - finished }
}

function countStartedBefore(schedule: Schedule, time: number): number {
  return Arr.takeWhile(schedule, ({ start }) => start < time).length
}
