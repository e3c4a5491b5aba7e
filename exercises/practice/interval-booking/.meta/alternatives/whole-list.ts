interface Period {
  readonly start: number
  readonly end: number
}
interface Booking extends Period {
  readonly who: string
}
type Schedule = readonly Booking[]

const lasts = ({ start, end }: Period): boolean => start < end

export const book = (schedule: Schedule, booking: Booking): Schedule | undefined =>
  schedule.every(({ start, end }) => end <= booking.start || start >= booking.end)
    ? [...schedule, booking].sort((a, b) => a.start - b.start)
    : undefined

export const release = (schedule: Schedule, time: number): Schedule =>
  schedule
    .map((booking) =>
      booking.start <= time && time < booking.end ? { ...booking, end: time } : booking,
    )
    .filter(lasts)

export const blockOut = (schedule: Schedule, period: Period): Schedule =>
  schedule
    .flatMap((booking) => [
      { ...booking, end: Math.min(booking.end, period.start) },
      { ...booking, start: Math.max(booking.start, period.end) },
    ])
    .filter(lasts)

export const postpone = (schedule: Schedule, time: number, minutes: number): Schedule =>
  schedule.map((booking) =>
    booking.start < time
      ? booking
      : { ...booking, start: booking.start + minutes, end: booking.end + minutes },
  )
