import { CompilerProcess } from './compile/process.ts'
import { SandboxProcess } from './sandbox/process.ts'

/**
 * A grader's two child processes, each started again when it has gone. This file is small so that
 * a command can start them first, and load the rest of the grader while they warm up.
 */
export class Processes {
  #sandbox = new SandboxProcess()
  #compiler = new CompilerProcess()
  readonly #closeOnExit = (): void => this.stop()

  constructor() {
    process.on('exit', this.#closeOnExit)
  }

  compiler(): CompilerProcess {
    return this.#compiler.alive ? this.#compiler : (this.#compiler = new CompilerProcess())
  }

  sandbox(): SandboxProcess {
    return this.#sandbox.alive ? this.#sandbox : (this.#sandbox = new SandboxProcess())
  }

  /** Ends whatever is running. Later work starts new processes. */
  stop(): void {
    this.#compiler.close()
    this.#sandbox.close()
  }

  close(): void {
    this.stop()
    process.off('exit', this.#closeOnExit)
  }
}
