/** The compiler or the sandbox ended while it had work to do. That is not the student's fault. */
export class ProcessLost extends Error {
  constructor(
    readonly which: 'compiler' | 'sandbox',
    readonly reason: string,
  ) {
    super(`The ${which} stopped (${reason}).`)
  }
}
