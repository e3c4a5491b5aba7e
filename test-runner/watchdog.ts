import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'

const tickMs = 100

/**
 * Time that has passed while this process could run. A suspended process or a sleeping laptop
 * adds almost nothing, so neither causes a false timeout.
 */
export class Stopwatch {
  #elapsed = 0
  readonly #listeners = new Set<() => void>()
  readonly #timer = setInterval(() => {
    this.#elapsed += tickMs
    for (const listener of this.#listeners) listener()
  }, tickMs)

  get elapsed(): number {
    return this.#elapsed
  }

  /** Calls `check` on every tick for as long as `work` takes. */
  async during<Result>(work: Promise<Result>, check: () => void): Promise<Result> {
    this.#listeners.add(check)
    try {
      return await work
    } finally {
      this.#listeners.delete(check)
    }
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}

async function residentKb(pid: number): Promise<string | undefined> {
  if (process.platform === 'linux') {
    return /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]
  }
  const run = promisify(execFile)
  if (process.platform !== 'win32') return (await run('ps', ['-o', 'rss=', '-p', `${pid}`])).stdout
  const { stdout } = await run('tasklist', ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'])
  return stdout.split('","').at(-1)?.replace(/\D/g, '')
}

/** A check that closes a process, with the reason `memory`, once it holds more than `megabytes`. */
export function memoryGuard(
  child: { readonly pid: number | undefined; close(reason: string): void },
  megabytes: number,
): () => void {
  let asking = false
  return () => {
    if (asking || child.pid === undefined) return
    asking = true
    void residentKb(child.pid)
      .then((used) => {
        if (Number(used) > megabytes * 1024) child.close('memory')
      })
      .catch(() => undefined)
      .finally(() => (asking = false))
  }
}
