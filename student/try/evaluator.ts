import { fork, type ChildProcess } from 'node:child_process'
import { Compiler } from '../../test-runner/compile/compiler.ts'
import { CompilerProcess } from '../../test-runner/compile/process.ts'
import { defaultLimits } from '../../test-runner/limits.ts'
import { polyfillsFor } from '../../test-runner/sandbox/polyfills.ts'
import { builtFile } from '../../track/package.ts'
import { compileEntry, type Compiled, type Shown } from './entry.ts'
import type { Reply, Request } from './protocol.ts'

export type Answer = { readonly output: string } & (
  | { readonly results: readonly (Shown & { readonly value: string })[] }
  /** `unfinished`: another line could mend it. */
  | { readonly error: string; readonly unfinished?: boolean }
)

function startChild(): ChildProcess {
  const child = fork(builtFile('try-child.js'), {
    execArgv: [`--max-old-space-size=${defaultLimits.memoryMb}`],
    env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  return child.on('error', () => undefined)
}

/** Evaluates TypeScript with the library in scope, one entry at a time. Declarations carry over. */
export class Evaluator {
  #compiler = new Compiler(new CompilerProcess())
  #child = startChild()
  #earlier: string[] = []
  #closed = false

  async evaluate(text: string): Promise<Answer> {
    const compiled = await this.#compile(text)
    if ('error' in compiled) return { output: '', ...compiled }
    const { source, code, shown } = compiled
    const reply = await this.#run({ code, polyfills: polyfillsFor(code) })
    if ('error' in reply) {
      const awaits = reply.error.startsWith('SyntaxError') && /\bawait\b/.test(source)
      return awaits
        ? { ...reply, error: '`await` works only inside an async function here.' }
        : reply
    }
    this.#earlier.push(source)
    const results = shown.map((each, at) => ({ ...each, value: reply.values[at] }))
    return { output: reply.output, results }
  }

  close(): void {
    this.#closed = true
    this.#compiler.process.close()
    this.#child.kill('SIGKILL')
  }

  async #compile(text: string): Promise<Compiled> {
    if (!this.#compiler.process.alive && !this.#closed) {
      this.#compiler = new Compiler(new CompilerProcess())
    }
    const { process: running } = this.#compiler
    const timer = setTimeout(() => running.close(), defaultLimits.submissionMs)
    try {
      return await compileEntry(this.#compiler, this.#earlier, text)
    } catch (error) {
      if (running.alive) throw error
      return { error: 'The compiler did not finish checking that.', unfinished: false }
    } finally {
      clearTimeout(timer)
    }
  }

  #run(request: Request): Promise<Reply> {
    const child = this.#child
    return new Promise((resolve) => {
      const lost = (): void => {
        if (child !== this.#child) return
        if (!this.#closed) this.#child = startChild()
        this.#earlier = []
        const error = 'That ran out of memory or was killed. Earlier declarations are gone.'
        resolve({ output: '', error })
      }
      child.once('exit', lost).once('message', (reply: string) => {
        child.off('exit', lost)
        resolve(JSON.parse(reply) as Reply)
      })
      child.send(request, (error) => error && lost())
    })
  }
}
