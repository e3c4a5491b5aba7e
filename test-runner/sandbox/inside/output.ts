import { show } from '../../../extras/show.ts'

/** What the current step has printed. `room` is how much more may be kept. */
export const printed = { text: '', cut: 0, room: 0, muted: false }

function format(values: readonly unknown[]): string {
  const text = (value: unknown): string => (typeof value === 'string' ? value : show(value))
  const [first, ...rest] = values
  if (typeof first !== 'string') return values.map(text).join(' ')
  const filled = first.replace(/%[sdifoOj]/g, (mark) =>
    rest.length > 0 ? text(rest.shift()) : mark,
  )
  return [filled, ...rest.map(text)].join(' ')
}

function print(...values: unknown[]): void {
  if (printed.muted) return
  const line = `${format(values)}\n`
  const kept = line.slice(0, Math.max(0, printed.room - printed.text.length))
  printed.text += kept
  printed.cut += line.length - kept.length
}

/** Runs `work` without keeping what it prints. */
export function quietly<Result>(work: () => Result): Result {
  const { muted } = printed
  printed.muted = true
  try {
    return work()
  } finally {
    printed.muted = muted
  }
}

export const capturingConsole: object = {
  ...Object.fromEntries(
    'log info warn error debug trace dir table group'.split(' ').map((name) => [name, print]),
  ),
  groupEnd: (): void => undefined,
  assert: (holds: unknown, ...values: unknown[]): void =>
    holds ? undefined : print('Assertion failed', ...values),
}
