import './built-ins.ts'
import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { compileFunction, runInNewContext } from 'node:vm'
import * as library from '../../extras/index.ts'
import { show } from '../../extras/show.ts'
import { alike } from './alike.ts'
import type { Fault } from './documents.ts'
import type { Instrumented } from './instrument.ts'

const SECONDS = 5

/** What an example sees besides the standard lib. `__doctest` is `hooks` below. */
export const GLOBALS = `
declare const console: Record<'log' | 'info' | 'warn' | 'error' | 'debug' | 'dir' | 'table', (...values: unknown[]) => void>
declare function structuredClone<Value>(value: Value): Value
declare const __doctest: {
  reaches(line: number): void
  gives(line: number, received: unknown, expected: unknown): void
  returns(line: number, received: unknown): void
  throws(line: number, error: unknown, name: string, message: string): void
}`

const silence = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }))

function load(javascript: string, hooks: object, solution?: string): object {
  const exports = {}
  const require = (name: string): object =>
    name === 'katafold/extras' || solution === undefined ? library : load(solution, hooks)
  const parameters = ['exports', 'require', 'console', '__doctest']
  compileFunction(javascript, parameters)(exports, require, silence, hooks)
  return exports
}

function isNamed(error: unknown, name: string): boolean {
  if (!(error instanceof Error)) return false
  return name === 'Error' || error.name === name || error.constructor.name === name
}

/** Runs an example, given as CommonJS. It runs in this process, so it is trusted as a test is. */
export function runExample(
  { markers, lines }: Instrumented,
  javascript: string,
  solution: string | undefined,
): Omit<Fault, 'file'>[] {
  const faults = new Map<number, string>()
  const waiting = new Set(markers)
  let current = lines[0]
  const settle = (line: number, passed: boolean, message: () => string): void => {
    waiting.delete(line)
    if (!passed && !faults.has(line)) faults.set(line, message())
  }
  const hooks = {
    reaches: (line: number): void => void (current = line),
    gives: (line: number, received: unknown, expected: unknown): void =>
      settle(
        line,
        alike(received, expected),
        () => `The example says ${show(expected)}, but the result is ${show(received)}.`,
      ),
    returns: (line: number, received: unknown): void =>
      settle(line, false, () => `The example says it throws, but the result is ${show(received)}.`),
    throws(line: number, error: unknown, name: string, part: string): void {
      const message = error instanceof Error ? error.message : String(error)
      const wanted = [name, part && show(part)].join(' ').trim()
      settle(
        line,
        (name === '' || isNamed(error, name)) && message.includes(part),
        () => `The example says it throws ${wanted}, but it throws ${show(error)}.`,
      )
    },
  }

  try {
    const run = (): object => load(javascript, hooks, solution)
    runInNewContext('run()', { run }, { timeout: SECONDS * 1000, displayErrors: false })
    for (const line of waiting) faults.set(line, 'This //--> is never reached.')
  } catch (error) {
    const timedOut = (error as { code?: unknown } | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
    faults.set(
      current,
      timedOut
        ? `The example was still running after ${SECONDS} seconds.`
        : `The example throws ${show(error)}. If it should, say so with //--> throws.`,
    )
  }
  return [...faults].map(([line, message]) => ({ line, message }))
}
