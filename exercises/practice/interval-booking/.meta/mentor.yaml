mistakes:
  refuses-touching:
    near: ['<=', '>=']
    message: |
      `{{function}}` refuses a booking that only touches another.

      A period does not include its `end`, so the room is free again in that minute.
  checks-start-only:
    message: |
      `{{function}}` accepts a booking that starts in a free minute and runs into another.

      All of its minutes have to be free. Compare both of its ends with the other booking.
  misses-enclosed-booking:
    message: |
      `{{function}}` accepts a booking that has another wholly inside it.

      Its first and last minutes are free, and those between are not. Two periods miss each other
      only if one ends by the time that the other starts.
  appends-booking:
    near: ['...', '.concat', '.push']
    concept: splicing
    message: |
      `{{function}}` puts the new booking last, whenever it starts.

      A schedule is in order of time. Which `Arr` function adds an item and keeps an array sorted?
  clash-returns-schedule:
    concept: maybe
    message: |
      `{{function}}` returns the old schedule when the room is taken.

      The caller needs to know that the booking failed, so the answer is `undefined`.
  leaves-empty-booking:
    message: |
      `{{function}}` leaves a booking of no minutes in the schedule.

      A booking that is released in its first minute has to be removed.
  removes-whole-booking:
    near: ['.filter', 'Arr.removeAt']
    message: |
      `{{function}}` removes the whole booking, with the minutes that were already used.

      A booking that began before `time` stays, with an earlier `end`.
  misses-first-minute:
    message: |
      `{{function}}` changes nothing when `time` is a booking's first minute.

      A period includes its `start` and not its `end`. Check which booking you find at that minute.
  drops-overlapping-bookings:
    near: ['.filter']
    message: |
      `{{function}}` removes every booking that overlaps the period, with its minutes outside the
      period.

      A booking keeps its part before the period and its part after.
  never-splits:
    concept: splicing
    message: |
      `{{function}}` loses the second part of a booking that has the period in its middle.

      One booking can become two. `flatMap` and `Arr.updateSlice` both let a list grow.
  keeps-empty-parts:
    near: ['<=', '>=']
    message: |
      `{{function}}` leaves bookings of no minutes at the edges of the period.

      A part is worth keeping only if its `start` is before its `end`.
  skips-booking-at-time:
    near: ['>', '<=']
    message: |
      `{{function}}` does not move a booking that starts exactly at `time`.

      Bookings that start at `time` or later all move.
  moves-current-booking:
    message: |
      `{{function}}` moves a booking that is already under way at `time`.

      Its `start` decides whether a booking moves, and its `end` plays no part.
  moves-last-when-none:
    near: ['.findIndex']
    concept: splicing
    message: |
      `{{function}}` moves the last booking when none should move.

      `findIndex` gives -1 when nothing matches, and as a position -1 means the last item.
  moves-start-only:
    message: |
      `{{function}}` moves a booking's `start` and not its `end`.

      A postponed booking keeps its length.

praise:
  inserts-in-order:
    in: book
    uses: [Arr.insertSorted]
    message: |
      `Arr.insertSorted` suits `{{function}}`: the schedule is in order already, so finding one
      place is enough.
  edits-a-slice:
    in: blockOut
    uses: [Arr.updateSlice]
    message: |
      `Arr.updateSlice` suits `{{function}}`: the slice may grow or shrink, and the rest stays as it
      is.
