// The sandbox process. It may open no file, so the harness comes on inherited descriptors.
// It reads a job a line, runs each in a fresh context, and writes an event a line.
import { readFileSync } from 'node:fs'
import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { constants, createContext, Script } from 'node:vm'
import { lockdown } from './lockdown.ts'
import {
  studentPrefix,
  trackPrefix,
  type Harness,
  type Job,
  type Sent,
  type Suite,
} from './protocol.ts'
import { send } from './send.ts'
import { runSteps, type Realm } from './steps.ts'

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
const trackScripts = new Map<string, Script>()
const testGlobals =
  'describe,it,test,xit,xtest,xdescribe,expect,beforeEach,afterEach,beforeAll,afterAll'

function trackScript(code: string, filename: string, scope?: string): Script {
  const script =
    trackScripts.get(code) ??
    new Script(scope === undefined ? code : wrap(code, scope), { filename })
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

function runJob(realm: Realm, job: Job): void {
  const { context, harness } = realm
  harness.begin(
    JSON.stringify({ ...job, student: {}, suite: { ...job.suite, modules: {}, given: {} } }),
  )
  for (const [path, code] of Object.entries(job.suite.modules)) {
    harness.define(
      'track',
      path,
      trackScript(code, trackPrefix + path, testGlobals).runInContext(context),
    )
  }
  for (const [path, code] of Object.entries({ ...job.student, ...job.suite.given })) {
    harness.define('student', path, studentScript(path, code).runInContext(context))
  }
  runSteps(realm, job)
}

// A stack overflow can hand the context an error of this realm, so this realm is frozen too.
lockdown([])
process.on('unhandledRejection', () => undefined)

let spare: Realm | undefined = newRealm([])
let suite: Suite | undefined
let unread = ''
process.stdin.setEncoding('utf8').on('data', (chunk: string) => {
  unread += chunk
  if (!unread.endsWith('\n')) return
  const request = JSON.parse(unread) as Sent
  unread = ''
  if (request === 'codeCache') {
    return send({
      type: 'done',
      spent: false,
      codeCache: harnessScript.createCachedData().toString('base64'),
    })
  }
  const { polyfills } = request
  suite = request.job.suite ?? suite
  const job = { ...request.job, suite } as Job
  const realm = (polyfills.length === 0 && spare) || newRealm(polyfills)
  if (realm === spare) spare = undefined
  runJob(realm, job)
  // A process that has grown is replaced, so that no submission pays for an earlier one.
  const used = process.memoryUsage.rss() + getHeapStatistics().external_memory
  send({ type: 'done', spent: used > (job.memoryMb / 2) * megabyte })
  spare ??= newRealm([])
})
