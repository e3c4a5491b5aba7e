// The first code in every context. The build bundles it, with the matchers, into one script.
import './no-colour.ts'
import { lockdown } from '../lockdown.ts'
import { trackPrefix, type Harness, type Job, type Stage, type Result } from '../protocol.ts'
import { failureOf, framesOf } from './attempt.ts'
import { Grading, library } from './grading.ts'
import type { Module } from './modules.ts'
import { capturingConsole, printed } from './output.ts'
import { emptyCollections } from './values.ts'

declare const contextGlobal: Record<string, unknown>

let grading: Grading
let queued: Stage | number | undefined
/** The last run's result. It is text, so reading it later runs none of the student's code. */
let finished: string | undefined
let randomState = 0

/** Mulberry32, restarted for every step so that a task gets the same numbers when run alone. */
function random(): number {
  randomState = (randomState + 0x6d2b79f5) | 0
  let mixed = Math.imul(randomState ^ (randomState >>> 15), randomState | 1)
  mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
  return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
}

async function run(work: Stage | number): Promise<void> {
  try {
    finished = JSON.stringify(await grading.run(work))
  } catch (error) {
    finished = JSON.stringify({
      failure: failureOf(error),
      touched: grading.touched,
      origin: framesOf(error, trackPrefix)[0],
    })
  }
}

/** Samples of the built-ins that no global leads to. */
function hiddenBuiltIns(): unknown[] {
  const iterators = [
    [],
    '',
    new Map(),
    new Set(),
    ...(emptyCollections as Iterable<unknown>[]),
  ].map((each) => each[Symbol.iterator]())
  const helpers =
    'Iterator' in contextGlobal
      ? [[].values().drop(0), Iterator.from({ next: () => ({ done: true, value: undefined }) })]
      : []
  const functions = [function* () {}, async function () {}, async function* () {}]
  return [...iterators, ...helpers, ...functions, ''.matchAll(/./g)].map((each) =>
    Object.getPrototypeOf(each),
  )
}

export const harness: Harness = {
  lock() {
    // These could wait without using the processor, or run code after the step has ended.
    for (const name of ['Atomics', 'SharedArrayBuffer', 'WebAssembly', 'FinalizationRegistry'])
      delete contextGlobal[name]
    Math.random = random
    Error.stackTraceLimit = 60
    contextGlobal['console'] = capturingConsole
    contextGlobal['__run'] = (): void => {
      const work = queued
      queued = undefined
      if (work !== undefined) void run(work)
    }
    lockdown([contextGlobal, library, ...emptyCollections, ...hiddenBuiltIns()])
  },
  begin(job) {
    grading = new Grading(JSON.parse(job) as Job)
    printed.room = grading.job.output
  },
  define(owner, path, module) {
    grading[owner].define(path, module as Module)
  },
  queue(work) {
    queued = work
    finished = undefined
    grading.turns.length = 0
    randomState = grading.job.seed
    Object.assign(printed, { text: '', cut: 0, muted: false })
  },
  collect(interrupted) {
    const unfinished: Result = interrupted
      ? { failure: { kind: 'time', message: '' }, touched: grading.touched }
      : { failure: { kind: 'throw', message: 'The test waited for a promise that never settled.' } }
    const result =
      interrupted || finished === undefined ? unfinished : (JSON.parse(finished) as Result)
    const most = Math.max(1000, ...grading.turns.filter(Boolean))
    const loop = grading.turns.includes(most) ? grading.turns.indexOf(most) : undefined
    return JSON.stringify({ ...result, loop, output: printed.text, cut: printed.cut })
  },
  keep() {
    printed.room -= printed.text.length
  },
}
