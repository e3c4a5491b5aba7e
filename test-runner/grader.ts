import { UsageError } from '../track/errors.ts'
import type { Exercise } from '../track/exercise.ts'
import { withAnswerSheets } from './answer-sheets.ts'
import { runModules, type Assignment } from './assignment.ts'
import { Compiler } from './compile/compiler.ts'
import { compileSuite } from './compile/suite.ts'
import type { Grade } from './grade.ts'
import { defaultLimits, defaultSeed, type Limits } from './limits.ts'
import { runPipeline } from './pipeline.ts'
import { ProcessLost } from './process-lost.ts'
import { Processes } from './processes.ts'
import type { SandboxProcess } from './sandbox/process.ts'
import type { Job, Result, Suite } from './sandbox/protocol.ts'
import { submissionOf, type Submission } from './submission.ts'
import { requireSoundTrack } from './track-faults.ts'
import { Stopwatch } from './watchdog.ts'

export interface GradeOptions {
  /** Grade this task alone. */
  readonly task?: number | undefined
  readonly seed?: number | undefined
  readonly limits?: Partial<Pick<Limits, 'testMs' | 'submissionMs'>> | undefined
  /** Stops the run; `grade` then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
  /** Puts a known mistake in place of the solution's function. */
  readonly standIn?: Job['standIn']
}

interface Request {
  readonly exercise: Exercise
  readonly submission: Submission
  readonly options: GradeOptions
}

type Work<Value> = (assignment: Assignment) => Promise<Value>

const attempts = 3
/** The compiler's memory creeps up, so it is replaced after this many submissions. */
const compilerLifetime = 250
/** A cancelled run that ends within this time leaves the processes warm. */
const cancelGraceMs = 150

/** A warm compiler and sandbox. It grades one submission at a time, in the order asked. */
export class Grader {
  readonly #suites = new Map<string, Suite>()
  #compiler: Compiler | undefined
  #graded = 0
  #queue: Promise<unknown> = Promise.resolve()
  #closed = false

  constructor(
    private readonly trackVersion: string,
    private readonly processes: Processes = new Processes(),
  ) {}

  grade(exercise: Exercise, submission: Submission, options: GradeOptions = {}): Promise<Grade> {
    return this.#enqueue({ exercise, submission, options }, runPipeline)
  }

  /** The ids of each function's known mistakes, which only running probes.ts can tell. */
  knownMistakes(exercise: Exercise): Promise<NonNullable<Result['mistakes']>> {
    return this.#enqueue(
      { exercise, submission: submissionOf(exercise, ''), options: {} },
      async (assignment) => {
        const run = await runModules(
          assignment,
          {},
          { tasks: [0], suite: { ...assignment.suite, sheets: {} } },
        )
        await requireSoundTrack(assignment, run)
        return run.stages.track?.mistakes ?? {}
      },
    )
  }

  close(): void {
    this.#closed = true
    this.processes.close()
  }

  #enqueue<Value>(request: Request, work: Work<Value>): Promise<Value> {
    const done = this.#queue.then(() => this.#withRetries(request, work))
    this.#queue = done.catch(() => undefined)
    return done
  }

  async #withRetries<Value>(request: Request, work: Work<Value>): Promise<Value> {
    const { exercise, options } = request
    const { task, signal } = options
    if (task !== undefined && !exercise.tasks.some(({ id }) => id === task)) {
      throw new UsageError(
        `There is no task ${task} in ${exercise.slug}: its last is task ${exercise.tasks.length}.`,
      )
    }
    if (++this.#graded % compilerLifetime === 0) this.#compiler?.process.close()
    for (let attempt = 1; ; attempt++) {
      try {
        const value = await this.#once(request, work)
        signal?.throwIfAborted()
        return value
      } catch (error) {
        // After a fault, a process may still be at work, in the next submission's way.
        if (error !== signal?.reason) this.processes.stop()
        signal?.throwIfAborted()
        if (!(error instanceof ProcessLost) || attempt === attempts) throw error
      }
    }
  }

  async #once<Value>(
    { exercise, submission, options }: Request,
    work: Work<Value>,
  ): Promise<Value> {
    const { task, signal, standIn } = options
    const wanted = (): Processes => {
      signal?.throwIfAborted()
      if (this.#closed) throw new Error('The grader is closed.')
      return this.processes
    }
    const child = wanted().compiler()
    const compiler =
      this.#compiler?.process === child ? this.#compiler : (this.#compiler = new Compiler(child))
    const sandbox = (): SandboxProcess => wanted().sandbox()
    const seed = options.seed ?? defaultSeed
    const key = `${exercise.digest} ${seed}`
    const suite =
      this.#suites.get(key) ??
      (await withAnswerSheets(await compileSuite(exercise, compiler), seed, sandbox))
    this.#suites.set(key, suite)

    const clock = new Stopwatch()
    let cancelling: NodeJS.Timeout | undefined
    const cancel = (): void =>
      void (cancelling = setTimeout(() => this.processes.stop(), cancelGraceMs))
    signal?.addEventListener('abort', cancel)
    try {
      return await work({
        exercise,
        submission,
        suite,
        compiler,
        clock,
        standIn,
        sandbox,
        trackVersion: this.trackVersion,
        tasks: exercise.tasks.filter(({ id }) => task === undefined || id === task),
        wholeExercise: task === undefined,
        seed,
        limits: {
          ...defaultLimits,
          testMs: options.limits?.testMs ?? defaultLimits.testMs,
          submissionMs: options.limits?.submissionMs ?? defaultLimits.submissionMs,
        },
      })
    } finally {
      signal?.removeEventListener('abort', cancel)
      clearTimeout(cancelling)
      clock.stop()
    }
  }
}
