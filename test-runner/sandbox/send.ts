// How the sandbox process reports: an event a line, on stdout.
import { writeSync } from 'node:fs'
import type { Event } from './protocol.ts'

let unsent = ''

/** A step's `end` waits for the event after it, which follows at once. That halves the writes. */
export function send(event: Event): void {
  unsent += `${JSON.stringify(event)}\n`
  if (event.type === 'end') return
  const bytes = Buffer.from(unsent)
  unsent = ''
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(1, bytes, sent)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') process.exit(0)
    }
  }
}
