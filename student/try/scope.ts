// Runs inside the prompt's context, with the library and the student's code.
import * as extras from '../../extras/index.ts'
import { show } from '../../extras/show.ts'
import { defaultLimits } from '../../test-runner/limits.ts'
import type { Scope } from './protocol.ts'

type Evaluate = (code: string) => void

// Each entry runs by `eval` in the scope of the one before. So it sees earlier names, and may
// declare them again, as it could not at the top level of a script.
const evaluator = 'function () { eval(arguments[0]) }'
let evaluate = new Function(`'use strict'; return ${evaluator}`)() as Evaluate
let inner = evaluate
let queued = ''
let output = ''
let outcome: { values: string[] } | { error: string } = { values: [] }

function limited(text: string): string {
  const cut = text.length - defaultLimits.output
  return cut > 0 ? `${text.slice(0, defaultLimits.output)}… (${cut} more characters)` : text
}

function log(...values: unknown[]): void {
  if (output.length > defaultLimits.output) return
  const line = values.map((value) => (typeof value === 'string' ? value : show(value))).join(' ')
  output += `${limited(line)}\n`
  if (output.length > defaultLimits.output) output += '… (the rest is cut)\n'
}

const scope: Scope = {
  queue(code) {
    queued = code
    output = ''
    outcome = { values: [] }
  },
  run() {
    try {
      evaluate(`__keep(${evaluator}); ${queued}`)
      evaluate = inner
    } catch (error) {
      outcome = { error: error instanceof Error ? String(error) : `It threw ${show(error)}` }
    }
  },
  collect: (error) => JSON.stringify({ output, ...(error === undefined ? outcome : { error }) }),
}

const methods = 'log info warn error debug trace dir table group groupEnd'.split(' ')
const assert = (holds: unknown, ...values: unknown[]): unknown =>
  holds || log('Assertion failed', ...values)
Object.assign(globalThis, extras, {
  console: { ...Object.fromEntries(methods.map((method) => [method, log])), assert },
  exports: {},
  __scope: scope,
  __keep: (next: Evaluate) => (inner = next),
  __shown: (values: unknown[]) => (outcome = { values: values.map((each) => limited(show(each))) }),
})
