// The sandbox process. It may open no file, so the harness comes on inherited descriptors.
// It reads a job a line, runs each in a fresh context, and writes an event a line.
import { readFileSync, writeSync } from 'node:fs'
import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { constants, createContext, Script, type Context } from 'node:vm'
import { lockdown } from './lockdown.ts'
import {
  studentPrefix,
  trackPrefix,
  type Event,
  type Harness,
  type Job,
  type Request,
  type Stage,
  type Result,
} from './protocol.ts'

interface Realm {
  readonly context: Context
  readonly harness: Harness
}

// Optimised code dies with its context, and making it took half of this process's time. So V8 is
// told to wait until code is really hot. The option's name changed in Node 22.
const hot = process.versions.v8.startsWith('11.')
  ? ['interrupt-budget=4000000']
  : ['invocation-count-for-turbofan=60000', 'invocation-count-for-maglev=10000']
for (const option of hot) setFlagsFromString(`--${option}`)

const megabyte = 1024 * 1024
const harnessScript = new Script(readFileSync(4, 'utf8'), {
  filename: 'harness',
  cachedData: readFileSync(5),
})
const runScript = new Script('__run()')
const trackScripts = new Map<string, Script>()
const testGlobals =
  'describe,it,test,xit,xtest,xdescribe,expect,beforeEach,afterEach,beforeAll,afterAll'

function send(event: Event): void {
  const bytes = Buffer.from(`${JSON.stringify(event)}\n`)
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(1, bytes, sent)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') process.exit(0)
    }
  }
}

function trackScript(code: string, filename: string): Script {
  const script = trackScripts.get(code) ?? new Script(code, { filename })
  trackScripts.set(code, script)
  return script
}

function newRealm(polyfills: readonly string[]): Realm {
  const context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    microtaskMode: 'afterEvaluate',
  })
  for (const code of polyfills) trackScript(code, 'polyfill').runInContext(context)
  const harness = harnessScript.runInContext(context) as Harness
  harness.lock()
  return { context, harness }
}

/** The wrapper shares the code's first line, so that line numbers stay true. */
function wrap(code: string, scope: string): string {
  return `(({${scope}}) => function (exports, require) {${code}\n})`
}

function studentScript(path: string, code: string): Script {
  const filename = studentPrefix + path
  try {
    return new Script(wrap(code, '__trial'), { filename })
  } catch (error) {
    // TypeScript lets a few things by that V8 does not, such as a top-level await.
    const { message, stack = '' } = error as Error
    const line = Number(/:(\d+)\n/.exec(stack)?.[1] ?? 1)
    const thrower = `${'\n'.repeat(line - 1)}throw new SyntaxError(${JSON.stringify(message)})`
    return new Script(wrap(thrower, ''), { filename })
  }
}

function runOnce({ context, harness }: Realm, work: Stage | number, timeout: number): Result {
  harness.queue(work)
  let interrupted = false
  try {
    runScript.runInContext(context, { timeout, displayErrors: false })
  } catch {
    interrupted = true
  }
  return JSON.parse(harness.collect(interrupted)) as Result
}

function run(realm: Realm, job: Job, work: Stage | number, hidden: boolean = false): Result {
  send({ type: 'begin', work })
  const before = process.cpuUsage()
  let result = runOnce(realm, work, job.testMs)
  if (result.failure?.kind === 'time' && typeof work === 'number') {
    // On a busy machine the time may have gone to others. Then the step gets a second chance.
    const { user, system } = process.cpuUsage(before)
    if ((user + system) / 1000 < job.testMs * 0.3) result = runOnce(realm, work, job.testMs * 2)
  }
  // What a hidden test makes the solution print is shown only if the test fails.
  if (hidden && !result.failure) result = { ...result, output: '', cut: 0 }
  else realm.harness.keep()
  // Typed arrays live outside the heap, beyond its cap.
  if (getHeapStatistics().external_memory > job.memoryMb * megabyte) {
    writeSync(2, 'out of memory')
    process.exit(1)
  }
  send({ type: 'end', work, result })
  return result
}

function runJob(realm: Realm, job: Job): void {
  const { context, harness } = realm
  harness.begin(
    JSON.stringify({ ...job, student: {}, suite: { ...job.suite, modules: {}, given: {} } }),
  )
  for (const [path, code] of Object.entries(job.suite.modules)) {
    harness.define(
      'track',
      path,
      trackScript(wrap(code, testGlobals), trackPrefix + path).runInContext(context),
    )
  }
  for (const [path, code] of Object.entries({ ...job.student, ...job.suite.given })) {
    harness.define('student', path, studentScript(path, code).runInContext(context))
  }

  if (run(realm, job, 'track').failure || run(realm, job, 'solution').failure) return
  const { steps = [] } = run(realm, job, 'tests')
  const stopped = new Set<number>()
  const failed = new Set<number>()
  for (const [index, { kind, task, hidden }] of steps.entries()) {
    if (!job.tasks.includes(task) || stopped.has(task)) continue
    if (job.answersOnly && kind !== 'answers') continue
    if (kind === 'diagnose' && (job.trial || !failed.has(task))) continue
    const { failure } = run(realm, job, index, hidden)
    if (failure) failed.add(task)
    if (failure?.kind === 'time' || failure?.kind === 'memory') stopped.add(task)
  }
}

// A stack overflow can hand the context an error of this realm, so this realm is frozen too.
lockdown([])
process.on('unhandledRejection', () => undefined)

let spare: Realm | undefined = newRealm([])
let unread = ''
process.stdin.setEncoding('utf8').on('data', (chunk: string) => {
  unread += chunk
  if (!unread.endsWith('\n')) return
  const request = JSON.parse(unread) as Request
  unread = ''
  if (request === 'codeCache') {
    return send({
      type: 'done',
      spent: false,
      codeCache: harnessScript.createCachedData().toString('base64'),
    })
  }
  const { job, polyfills } = request
  const realm = (polyfills.length === 0 && spare) || newRealm(polyfills)
  if (realm === spare) spare = undefined
  runJob(realm, job)
  // A process that has grown is replaced, so that no submission pays for an earlier one.
  const used = process.memoryUsage.rss() + getHeapStatistics().external_memory
  send({ type: 'done', spent: used > (job.memoryMb / 2) * megabyte })
  spare ??= newRealm([])
})
