import type { Display } from '../test-runner/report/display.ts'

export type { Display }

/** How to write to `stream`. Colour follows NO_COLOR and FORCE_COLOR. */
export function display(stream: NodeJS.WriteStream = process.stdout): Display {
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb'
  const columns = (stream.isTTY && stream.columns) || Number(COLUMNS) || 100
  return { color: wanted && !NO_COLOR, width: Math.max(20, Math.min(columns, 100)) }
}
