// The worker that one run takes place in. It is thrown away afterwards.
import { evaluate } from './evaluate.ts'
import { type Job, LONGEST_TEXT, type Message, type Output } from './protocol.ts'
import { describeError } from './results.ts'

const send: (message: Message) => void = self.postMessage.bind(self)
const { setTimeout: later, clearTimeout: cancel } = globalThis
const timers = new Set<unknown>()

function report(output: Output): void {
  const cut = output.text.length - LONGEST_TEXT
  const text = output.text.slice(0, LONGEST_TEXT)
  send({ ...output, text: cut > 0 ? `${text}… and ${cut} more characters` : text })
}

function fail(event: Event, error: unknown): void {
  event.preventDefault()
  report({ kind: 'error', text: describeError(error) })
}

// A run lasts until its timers have fired.
Object.assign(self, {
  postMessage: undefined,
  setTimeout(call: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) {
    const timer = later(() => timers.delete(timer) && call(...args), delay)
    timers.add(timer)
    return timer
  },
  clearTimeout(timer: number) {
    timers.delete(timer)
    cancel(timer)
  },
})

async function run({ data }: MessageEvent<Job[]>): Promise<void> {
  send('started')
  for (const job of data) {
    // A solution that does not load would fail every job in the same way.
    if (!(await evaluate(job, report))) break
  }
  do await new Promise((resolve) => later(resolve, 10))
  while (timers.size > 0)
  send('finished')
}

addEventListener('error', (event) => fail(event, event.error))
addEventListener('unhandledrejection', (event) => fail(event, event.reason))
addEventListener('message', (event) => void run(event), { once: true })
