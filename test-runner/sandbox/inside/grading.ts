import * as extras from '../../../extras/index.ts'
import type { Probe } from '../../../track/probe.ts'
import type { Job, Stage, Result, Step } from '../protocol.ts'
import type { Callable } from './attempt.ts'
import { collectTests, jestApi, testApi, type Test } from './collect.ts'
import type { Args } from './compare.ts'
import { Examination } from './examination.ts'
import { treatZerosAlike } from './expect.ts'
import { fastCheck } from './fast-check.ts'
import { Modules, type Exports } from './modules.ts'
import { quietly } from './output.ts'
import { runTest, wasCalled, watched } from './watched-test.ts'

type Work = () => Result | Promise<Result>

/** Marks a namespace so that TypeScript's import helpers leave it as it is. */
const asModule = (exports: object): object =>
  Object.defineProperty({ ...exports }, '__esModule', { value: true })

export const library: object = asModule(extras)

const studentPackages = new Map([['katafold/extras', (): object => library]])
const trackPackages = new Map([
  ...studentPackages,
  ['fast-check', (): object => asModule(fastCheck())],
  ['vitest', (): object => asModule(testApi)],
  ['@jest/globals', (): object => asModule(jestApi)],
])

/** One submission's run: its modules, and the steps that test them. */
export class Grading {
  readonly student: Modules
  readonly track: Modules
  /** In a trial, each loop's turns since it was last entered. */
  readonly turns: number[] = []
  readonly #examinations = new Map<string, Examination>()
  readonly #work: Work[] = []
  #reference: Exports = {}
  #solution: Exports | undefined

  constructor(readonly job: Job) {
    const __trial = job.trial && {
      // Bound, so that the reference's source cannot be read from it.
      reference: (name: string): Callable => (this.#reference[name] as Callable).bind(undefined),
      enter: (loop: number): void => void (this.turns[loop] = 0),
      turn: (loop: number): void => {
        if ((this.turns[loop] = (this.turns[loop] ?? 0) + 1) > 300_000)
          throw new RangeError('Endless loop')
      },
    }
    this.student = new Modules({ __trial }, studentPackages)
    // Track files are never looked for among the student's, or a helper could stand in for one.
    this.track = new Modules(jestApi, trackPackages, (path) => {
      if (path === job.suite.solution) return this.#solution
      return this.track.has(path) ? undefined : this.student.load(path)
    })
  }

  run(work: Stage | number): ReturnType<Work> {
    if (work === 'track') return this.#loadTrack()
    if (work === 'solution') return this.#loadSolution()
    return work === 'tests' ? this.#loadTests() : (this.#work[work] as Work)()
  }

  get touched(): boolean {
    return wasCalled()
  }

  get #functions(): string[] {
    return this.job.suite.tasks.flatMap(({ functions }) => functions)
  }

  #probe(name: string): Probe<Args> {
    const { probes = '' } = this.job.suite
    const probe = Object(this.track.load(probes)?.[name]) as Partial<Probe<Args>>
    if (probe.input && probe.mistakes) return probe as Probe<Args>
    throw new Error(`${probes} does not export a probe ${name} with input and mistakes`)
  }

  #loadTrack(): Result {
    const { reference, probes, sheets = {} } = this.job.suite
    if (reference === undefined || probes === undefined) return {}
    treatZerosAlike()
    this.#reference = this.track.load(reference) ?? {}
    const missing = this.#functions.find((name) => typeof this.#reference[name] !== 'function')
    if (missing) throw new Error(`${reference} does not export a function ${missing}`)
    // A sheet shows that its probe is sound.
    const unproven = this.#functions.filter((name) => !Object.hasOwn(sheets, name))
    return {
      mistakes: Object.fromEntries(
        unproven.map((name) => [name, Object.keys(this.#probe(name).mistakes)]),
      ),
    }
  }

  #loadSolution(): Result {
    const { suite, seed, standIn } = this.job
    const exports = this.student.load(suite.solution) ?? {}
    const seen: Exports = Object.defineProperty({ ...exports }, '__esModule', { value: true })
    for (const name of this.#functions) {
      const sheet = Object.hasOwn(suite.sheets ?? {}, name) ? suite.sheets?.[name] : undefined
      const probe = (): Probe<Args> => this.#probe(name)
      const own = standIn?.name === name ? probe().mistakes[standIn.mistake] : seen[name]
      const subject = {
        name,
        probe,
        observed: sheet?.observed ?? probe().observe !== undefined,
        solution: typeof own === 'function' ? (own as Callable) : undefined,
        reference: this.#reference[name] as Callable,
      }
      const examination = new Examination(subject, seed, sheet)
      this.#examinations.set(name, examination)
      seen[name] = watched(examination)
    }
    this.#solution = seen
    return {}
  }

  #taskOf({ path }: Test, file: string): number {
    const { tasks } = this.job.suite
    const named = path[0]?.split(/[^\w$]/)[0] ?? ''
    const task =
      tasks.length === 1 ? tasks[0] : tasks.find(({ functions }) => functions.includes(named))
    if (task) return task.id
    throw new Error(
      `${file} has a test outside a describe named after a task's function: ${path.join(' ')}`,
    )
  }

  #loadTests(): Result {
    const { tests: files, tasks } = this.job.suite
    const tests = files.flatMap(({ path, hidden }) =>
      collectTests(() => this.track.load(path)).map((test) => ({
        test,
        hidden,
        task: this.#taskOf(test, path),
      })),
    )
    const steps: Step[] = []
    const add = (step: Step, work: Work): void => {
      steps.push(step)
      this.#work.push(work)
    }
    for (const { id: task, functions } of tasks) {
      const own = tests.filter((each) => each.task === task)
      if (own.length === 0) throw new Error(`Task ${task} has no tests`)
      for (const { test, hidden } of own) {
        add({ kind: 'test', task, hidden, name: test.path.join(' > ') }, async () => ({
          failure: await runTest(test),
        }))
      }
      const examinations = functions.flatMap((name) => this.#examinations.get(name) ?? [])
      for (const examination of examinations) {
        const step = { task, hidden: true, name: examination.subject.name }
        const answers = (): Result => ({
          ...quietly(() => examination.prepare()),
          sheet: this.job.answersOnly ? examination.toSheet() : undefined,
        })
        if (!examination.sheet) add({ ...step, kind: 'answers' }, answers)
        add({ ...step, kind: 'probe' }, () => quietly(() => examination.probe()))
      }
      for (const examination of examinations) {
        const step = { task, hidden: true, name: examination.subject.name }
        add({ ...step, kind: 'diagnose' }, () =>
          quietly(() => ({ diagnosis: examination.diagnose() })),
        )
      }
    }
    return { steps }
  }
}
