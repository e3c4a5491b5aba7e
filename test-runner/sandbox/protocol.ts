// What crosses between the grader, the sandbox process and the context inside it, as JSON.
import type { Task } from '../../track/exercise.ts'
import type { Example } from '../grade.ts'

/** A module's file name in a stack starts with its owner. */
export const studentPrefix = 'student:'
export const trackPrefix = 'track:'

/** An exercise, compiled. Modules are CommonJS, by path from the exercise's folder. */
export interface Suite {
  readonly solution: string
  readonly tasks: readonly Task[]
  readonly tests: readonly { readonly path: string; readonly hidden: boolean }[]
  readonly reference?: string | undefined
  readonly probes?: string | undefined
  /** Only tests, probes and the reference can import these. */
  readonly modules: Readonly<Record<string, string>>
  /** The student can import these. */
  readonly given: Readonly<Record<string, string>>
  /** By function, for the job's seed. */
  readonly sheets?: Readonly<Record<string, Sheet>>
}

/** A function's generated inputs, with the reference's answers. */
export interface Sheet {
  /** The probe has an `observe`. */
  readonly observed: boolean
  /** JSON that only the context reads. */
  readonly questions: string
}

export interface Job {
  readonly suite: Suite
  readonly student: Readonly<Record<string, string>>
  /** The ids of the tasks to run. */
  readonly tasks: readonly number[]
  readonly seed: number
  readonly testMs: number
  readonly memoryMb: number
  /** How many printed characters may still be kept. */
  readonly output: number
  /** An experiment on edited code: it may use `__trial`, and nothing is diagnosed. */
  readonly trial?: boolean
  /** Runs the `answers` steps alone, for their sheets. */
  readonly answersOnly?: boolean
  /** Puts a known mistake in place of the solution's function, for `kata check`. */
  readonly standIn?: { readonly name: string; readonly mistake: string } | undefined
}

/** A position in a student's compiled module, counted from 1. */
export interface Frame {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** How two results differ. `at` leads to the part that differs, and `what` is that part. */
export interface Difference {
  readonly kind:
    | 'type'
    | 'key-type'
    | 'missing-key'
    | 'extra-key'
    | 'missing-item'
    | 'extra-item'
    | 'order'
    | 'spacing'
    | 'case'
    | 'value'
    | 'should-throw'
    | 'wrong-error'
    | 'not-an-error'
    | 'other'
  readonly at?: string
  readonly what?: string
  readonly expected?: string
  readonly received?: string
}

export interface Failure {
  readonly kind:
    'wrong' | 'throw' | 'todo' | 'mutation' | 'recursion' | 'missing' | 'import' | 'time' | 'memory'
  readonly message: string
  /** The task function at fault, where that is known. */
  readonly name?: string | undefined
  /** The student's frames, innermost first. */
  readonly frames?: readonly Frame[] | undefined
  readonly example?: Example | undefined
  readonly difference?: Difference | undefined
}

/** What a function's behaviour on many inputs says of it. */
export interface Diagnosis {
  /** On the smallest input that shows it. */
  readonly failure: Failure
  /** A known mistake. If it is not `exact`, the function has some other fault as well. */
  readonly mistake?: { readonly id: string; readonly exact: boolean }
  readonly pattern?: 'no-return' | 'returns-input' | 'inherited-key' | 'keeps-state'
}

/**
 * One piece of work with its own time limit. Each function has three: `answers` runs the reference
 * alone unless there is a sheet, `probe` compares the solution with it, and `diagnose` explains a disagreement.
 */
export interface Step {
  readonly kind: 'test' | 'answers' | 'probe' | 'diagnose'
  readonly task: number
  /** A test's name, or a function's. */
  readonly name: string
  readonly hidden: boolean
}

/** Before any step, three things load in this order. */
export type Stage = 'track' | 'solution' | 'tests'

/** What a stage or a step gave. */
export interface Result {
  readonly failure?: Failure | undefined
  readonly diagnosis?: Diagnosis | undefined
  /** A probe found `todo()` reached on every input. */
  readonly untouched?: boolean
  readonly output?: string
  /** Printed characters that were not kept. */
  readonly cut?: number
  /** In a trial, the loop that has gone round most since it was last entered. */
  readonly loop?: number | undefined
  readonly sheet?: Sheet | undefined
  /** After the `track` stage: the ids of the known mistakes of each function with no sheet. */
  readonly mistakes?: Readonly<Record<string, readonly string[]>>
  /** After the `tests` stage. */
  readonly steps?: readonly Step[]
  /** The tests called the solution while they loaded. */
  readonly touched?: boolean
  /** Where in the track's code a failure arose. */
  readonly origin?: Frame | undefined
}

/** The build asks for `codeCache`: the harness as V8 has compiled it so far, in base64. */
export type Request = { readonly job: Job; readonly polyfills: readonly string[] } | 'codeCache'

/** A request as it is sent. A suite is large, and is left out if the job before had the same. */
export type Sent =
  { readonly job: Partial<Job>; readonly polyfills: readonly string[] } | 'codeCache'

export type Event =
  | { readonly type: 'begin'; readonly work: Stage | number }
  | { readonly type: 'end'; readonly work: Stage | number; readonly result: Result }
  | { readonly type: 'done'; readonly spent: boolean; readonly codeCache?: string }

/** The context's side. Only `__run`, which is called with a time limit, runs the student's code. */
export interface Harness {
  lock(): void
  begin(job: string): void
  define(owner: 'student' | 'track', path: string, module: unknown): void
  /** Chooses what the next `__run()` does. */
  queue(work: Stage | number): void
  /** The last run's Result. `interrupted` says that it ran out of time. */
  collect(interrupted: boolean): string
  /** Counts what the last run printed against the limit. */
  keep(): void
}
