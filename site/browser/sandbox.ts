import { element } from '../example/element.ts'
import {
  type Job,
  kinds,
  LONGEST_TEXT,
  MOST_OUTPUTS,
  type Output,
  SECONDS,
} from '../runner/protocol.ts'
import { siteUrl } from './parts.ts'

const SECONDS_TO_START = 20

function asOutput(data: unknown): Output | undefined {
  const { kind, text, source, expected } = Object(data) as Record<string, unknown>
  const known = kinds.find((each) => each === kind)
  const plain = (value: unknown): string | undefined =>
    typeof value === 'string' ? value.slice(0, LONGEST_TEXT + 50) : undefined
  return (
    known && {
      kind: known,
      text: plain(text) ?? '',
      source: plain(source),
      expected: plain(expected),
    }
  )
}

/** Runs jobs in a new frame. Removing the frame ends its worker, whatever that is doing. */
export function runInSandbox(jobs: readonly Job[], signal: AbortSignal): Promise<Output[]> {
  const src = siteUrl('sandbox.html')
  const frame = element('iframe', { sandbox: 'allow-scripts', src, hidden: '', title: 'Sandbox' })
  const { port1: port, port2 } = new MessageChannel()
  const outputs: Output[] = []

  return new Promise((resolve) => {
    function end(why?: string): void {
      clearTimeout(timer)
      port.close()
      frame.remove()
      resolve(why ? [...outputs, { kind: 'error', text: why }] : outputs)
    }
    const allow = (seconds: number, why: string): ReturnType<typeof setTimeout> =>
      setTimeout(() => end(why), seconds * 1000)
    let timer = allow(
      SECONDS_TO_START,
      'The sandbox did not start. Is the site still being served?',
    )
    let started = false

    port.onmessage = ({ data }) => {
      if (!started) {
        started = true
        clearTimeout(timer)
        timer = allow(SECONDS, `Stopped after ${SECONDS} seconds. Is there a loop that never ends?`)
        return
      }
      const output = asOutput(data)
      if (!output) return end()
      if (outputs.length === MOST_OUTPUTS)
        return end(`Stopped after ${MOST_OUTPUTS} lines of output.`)
      outputs.push(output)
    }
    signal.addEventListener('abort', () => end())
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(jobs, '*', [port2]), {
      once: true,
    })
    document.body.append(frame)
  })
}
