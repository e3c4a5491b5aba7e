import { spawn, type ChildProcess } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { builtFile } from '../../track/package.ts'
import { defaultLimits } from '../limits.ts'
import { ProcessLost } from '../process-lost.ts'
import type { Event, Request, Sent, Suite } from './protocol.ts'

const flags = [
  process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission',
  '--disallow-code-generation-from-strings',
  `--max-old-space-size=${defaultLimits.memoryMb}`,
  '--no-warnings',
]
const bootstrap = `require('node:vm').runInThisContext(require('node:fs').readFileSync(3,'utf8'))(require)`

/** The restricted Node process in which submissions run. */
export class SandboxProcess {
  readonly #child: ChildProcess
  #listener: { event(event: Event): void; lost(error: ProcessLost): void } | undefined
  #lost: ProcessLost | undefined
  #complaints = ''
  #suite: Suite | undefined

  constructor() {
    const files = ['child.js', 'harness.js', 'harness.cache'].map((name) =>
      openSync(builtFile('sandbox', name), 'r'),
    )
    this.#child = spawn(process.execPath, [...flags, '--eval', bootstrap], {
      stdio: ['pipe', 'pipe', 'pipe', ...files],
      env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' },
      windowsHide: true,
    })
    for (const file of files) closeSync(file)

    let unread = ''
    this.#child.stdout?.setEncoding('utf8').on('data', (chunk: string) => {
      const lines = (unread + chunk).split('\n')
      unread = lines.pop() ?? ''
      for (const line of lines) this.#listener?.event(JSON.parse(line) as Event)
    })
    this.#child.stderr?.on('data', (chunk: Buffer) => (this.#complaints += chunk.toString()))
    this.#child.stdin?.on('error', () => undefined)
    this.#child.on('error', (error) => this.close(error.message))
    this.#child.on('close', (code, signal) => {
      // V8 says why before it aborts. A kill from outside leaves no such words.
      const full = /out of memory|invalid (size|array length|table size)/i.test(this.#complaints)
      const said = /^\w*Error.*/m.exec(this.#complaints)?.[0]
      this.close(full ? 'memory' : (signal ?? said ?? `exit code ${code}`))
    })
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  get alive(): boolean {
    return this.#lost === undefined
  }

  /** Passes on a request's events, and returns its last. Rejects with ProcessLost if none comes. */
  ask(request: Request, onEvent?: (event: Event) => void): Promise<Event & { type: 'done' }> {
    if (this.#lost) return Promise.reject(this.#lost)
    return new Promise((resolve, reject) => {
      this.#listener = {
        lost: reject,
        event: (event) => {
          if (event.type !== 'done') return onEvent?.(event)
          resolve(event)
          if (event.spent) this.close()
        },
      }
      this.#child.stdin?.write(`${JSON.stringify(this.#shortened(request))}\n`)
    })
  }

  close(reason: string = 'closed'): void {
    this.#lost ??= new ProcessLost('sandbox', reason)
    this.#listener?.lost(this.#lost)
    this.#listener = undefined
    this.#child.kill('SIGKILL')
  }

  #shortened(request: Request): Sent {
    if (request === 'codeCache') return request
    const known = request.job.suite === this.#suite
    this.#suite = request.job.suite
    return known ? { ...request, job: { ...request.job, suite: undefined } } : request
  }
}
