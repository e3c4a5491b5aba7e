import { spawn, type ChildProcess } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { AsyncTransport, AsyncTransportResponse } from 'typescript/async/transport'
import { ProcessLost } from '../process-lost.ts'

interface Reply {
  readonly id: number
  readonly result?: unknown
  readonly error?: { readonly message: string }
}

/** Node's own resolver gives the same answer, but takes 10 ms to load. */
function packageFolder(name: string, from: string): string {
  const places = createRequire(from).resolve.paths(name) ?? []
  const found = places.map((place) => join(place, name)).find((path) => existsSync(path))
  if (found !== undefined) return realpathSync.native(found)
  throw new Error(`The package ${name} is missing: install Katafold again, optional packages too.`)
}

/** The folder that holds the native compiler and its standard lib. */
export function compilerFolder(): string {
  const typescript = join(packageFolder('typescript', import.meta.url), 'package.json')
  const name = `@typescript/typescript-${process.platform}-${process.arch}`
  return join(packageFolder(name, typescript), 'lib')
}

/**
 * The native compiler, spoken to in JSON-RPC. TypeScript's own client hides its process; we need
 * to start it before the client has loaded, and to kill it when a type never finishes.
 */
export class CompilerProcess implements AsyncTransport {
  readonly #child: ChildProcess
  readonly #waiting = new Map<number, Omit<PromiseWithResolvers<unknown>, 'promise'>>()
  #unread: Buffer = Buffer.alloc(0)
  #lastId = 0
  #lost: ProcessLost | undefined

  constructor() {
    const program = join(compilerFolder(), process.platform === 'win32' ? 'tsc.exe' : 'tsc')
    const args = ['--api', '--async', '--cwd', '/', '--useCaseSensitiveFileNames=true']
    this.#child = spawn(program, args, {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: { GOGC: '400', GOMEMLIMIT: '384MiB' },
      windowsHide: true,
    })
    this.#child.stdout?.on('data', (chunk: Buffer) => this.#read(chunk))
    this.#child.stdin?.on('error', () => undefined)
    this.#child.on('error', (error) => this.#lose(error.message))
    this.#child.on('exit', (code, signal) => this.#lose(signal ?? `exit code ${code}`))
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  get alive(): boolean {
    return this.#lost === undefined
  }

  async request(method: string, payload: string): Promise<AsyncTransportResponse<string>> {
    const value = JSON.stringify((await this.#call(method, payload)) ?? null)
    return { value, bytesSent: payload.length, bytesReceived: value.length }
  }

  async requestBinary(
    method: string,
    payload: Uint8Array,
  ): Promise<AsyncTransportResponse<Uint8Array>> {
    const result = (await this.#call(method, Buffer.from(payload).toString())) as {
      data: string
    } | null
    const value = new Uint8Array(Buffer.from(result?.data ?? '', 'base64'))
    return { value, bytesSent: payload.length, bytesReceived: value.length }
  }

  close(reason: string = 'closed'): void {
    this.#lose(reason)
    this.#child.kill('SIGKILL')
  }

  #call(method: string, params: string): Promise<unknown> {
    if (this.#lost) return Promise.reject(this.#lost)
    const id = ++this.#lastId
    const body = `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":${params || 'null'}}`
    this.#child.stdin?.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }))
  }

  #read(chunk: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, chunk])
    for (;;) {
      const start = this.#unread.indexOf('\r\n\r\n') + 4
      if (start < 4) return
      const end = start + Number(/\d+/.exec(this.#unread.toString('latin1', 0, start))?.[0])
      if (this.#unread.length < end) return
      const reply = JSON.parse(this.#unread.toString('utf8', start, end)) as Reply
      this.#unread = this.#unread.subarray(end)
      const caller = this.#waiting.get(reply.id)
      this.#waiting.delete(reply.id)
      if (reply.error) caller?.reject(new Error(reply.error.message))
      else caller?.resolve(reply.result)
    }
  }

  #lose(reason: string): void {
    this.#lost ??= new ProcessLost('compiler', reason)
    for (const caller of this.#waiting.values()) caller.reject(this.#lost)
    this.#waiting.clear()
  }
}
