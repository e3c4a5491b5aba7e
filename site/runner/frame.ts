// The script of sandbox.html. That page has no origin and may load nothing, and a worker that it
// makes from a blob inherits both limits. The worker has no DOM, so it cannot navigate either.
import { MOST_OUTPUTS } from './protocol.ts'

/** The bundle of worker.ts, put here by the build. */
declare const WORKER_SOURCE: string

function start({ data, ports: [page], source }: MessageEvent): void {
  // In a frame without the sandbox attribute, code would have the site's origin.
  if (source !== parent || origin !== 'null') return
  const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE])))
  let count = 0
  worker.addEventListener('message', (event) => {
    // A flood of output stops here, before it can slow the page.
    if (++count > MOST_OUTPUTS + 2) return worker.terminate()
    page.postMessage(event.data)
  })
  worker.postMessage(data)
}

addEventListener('message', start)
