import { emitKeypressEvents, type Key } from 'node:readline'

// The alternate screen, with no cursor and no wrapping; then the same three undone.
const enter = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const leave = '\x1b[?7h\x1b[?25h\x1b[?1049l'

export interface Screen {
  draw(rows: readonly string[]): void
  close(): void
}

export function isInteractive(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY) && process.env.TERM !== 'dumb'
}

/** Takes over the terminal, and gives it back on `close`, on Ctrl+Z and however the process exits. */
export function openScreen(onKey: (key: string) => void, redraw: () => void): Screen {
  const { stdin, stdout } = process
  let held = false

  function hold(wanted: boolean): void {
    if (held === wanted) return
    held = wanted
    stdout.write(wanted ? enter : leave)
    stdin.setRawMode(wanted)
  }
  const release = (): void => hold(false)
  function resume(): void {
    hold(true)
    redraw()
  }
  function keypress(_: unknown, { name = '', ctrl, meta }: Key): void {
    if (!ctrl) return onKey(meta && name !== 'escape' ? '' : name)
    if (name === 'c' || name === 'd') return onKey('quit')
    if (name !== 'z' || process.platform === 'win32') return redraw()
    release()
    // The whole job stops, as it would without raw mode. This call returns once it is continued.
    process.kill(0, 'SIGTSTP')
    resume()
  }

  emitKeypressEvents(stdin)
  stdin.on('keypress', keypress)
  stdout.on('resize', redraw)
  process.on('exit', release)
  // A terminal that has gone away can be neither read nor restored.
  for (const stream of [stdin, stdout]) stream.on('error', () => onKey('quit'))
  stdin.on('end', () => onKey('quit'))
  hold(true)
  return {
    draw(rows) {
      const reset = (row: string): string => (row.includes('\x1b') ? `${row}\x1b[0m` : row)
      const lines = rows.map((row) => `\x1b[2K${reset(row)}`)
      const below = rows.length < stdout.rows ? '\r\n\x1b[J' : ''
      if (held) stdout.write(`\x1b[H${lines.join('\r\n')}${below}`)
    },
    close() {
      release()
      stdin.off('keypress', keypress).pause()
      stdout.off('resize', redraw)
    },
  }
}
