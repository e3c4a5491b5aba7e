interface Period {
  readonly start: number
  readonly end: number
}
interface Booking extends Period {
  readonly who: string
}
type Schedule = readonly Booking[]

export function book(schedule: Schedule, booking: Booking): Schedule | undefined {
  let index = 0
  while (index < schedule.length && schedule[index].end <= booking.start) index++
  if (index < schedule.length && schedule[index].start < booking.end) return undefined
  return schedule.toSpliced(index, 0, booking)
}

export function release(schedule: Schedule, time: number): Schedule {
  const current = schedule.find(({ start, end }) => start <= time && time < end)
  return current ? blockOut(schedule, { start: time, end: current.end }) : schedule
}

export function blockOut(schedule: Schedule, period: Period): Schedule {
  const result: Booking[] = []
  for (const { start, end, who } of schedule) {
    if (start < period.start) result.push({ start, end: Math.min(end, period.start), who })
    if (end > period.end) result.push({ start: Math.max(start, period.end), end, who })
  }
  return result
}

export function postpone(schedule: Schedule, time: number, minutes: number): Schedule {
  const result: Booking[] = []
  for (const { start, end, who } of schedule) {
    const delay = start >= time ? minutes : 0
    result.push({ start: start + delay, end: end + delay, who })
  }
  return result
}
