import { plainText } from '../test-runner/report/plain-text.ts'

/** Says something on stderr. A name in it cannot start a line of its own, or command a CI runner. */
export function warn(...lines: readonly string[]): void {
  const inert = lines.map((line) => plainText(line).replaceAll('\n', ' ').replaceAll('##[', '## ['))
  process.stderr.write(`${inert.join('\n')}\n`)
}

/** A bar on the terminal's last line. Hide it before printing anything else. */
export function progressBar(total: number): { show(finished: number): void; hide(): void } {
  const { stderr } = process
  const wanted = total > 1 && stderr.isTTY && process.env.TERM !== 'dumb'
  const started = performance.now()
  const draw = (text: string): void => void (wanted && stderr.write(`\r\x1b[K${text}`))

  function show(finished: number): void {
    const left = ((performance.now() - started) / finished) * (total - finished)
    const label = ` ${finished} of ${total}${finished > 9 ? `, ${Math.ceil(left / 1000)} s left` : ''}`
    const columns = stderr.columns || 80
    const width = Math.max(0, Math.min(30, columns - 30))
    const bar = '█'.repeat(Math.floor((width * finished) / total)).padEnd(width, '░')
    draw((bar + label).slice(0, columns - 1))
  }
  show(0)
  return { show, hide: () => draw('') }
}
