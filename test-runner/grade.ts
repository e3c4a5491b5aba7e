/** The result of grading one submission. docs/grade.md describes each field. */
export interface Grade {
  version: 1
  exercise: string
  /** The solution file's path, built from the argument as given. */
  submission: string
  trackVersion: string
  seed: number
  /** `error`: no test could run. */
  verdict: 'pass' | 'fail' | 'error'
  /** A point a task. */
  score: { earned: number; possible: number }
  tasks: TaskResult[]
  tests: TestResult[]
  /** Printed while the solution loaded. */
  output?: string
  /** Weightiest first. */
  comments: Comment[]
}

export interface TaskResult {
  id: number
  title: string
  status: 'pass' | 'fail' | 'todo' | 'timeout'
}

export interface TestResult {
  name: string
  task: number
  hidden: boolean
  status: 'pass' | 'fail' | 'timeout' | 'skipped'
  message?: string
  output?: string
}

export interface Comment {
  /** For example `top-scorers.drops-players-at-threshold` or `general.accumulating-spread`. */
  id: string
  kind: 'compile' | 'crash' | 'limit' | 'mistake' | 'example' | 'rule' | 'note'
  type: 'essential' | 'actionable' | 'informative' | 'celebratory'
  /** Markdown. The first paragraph is the point in one line; evidence belongs after it. */
  message: string
  task?: number
  /** Relative to the solution file's folder. */
  file?: string
  line?: number
  column?: number
  /** The student's code at that line. */
  excerpt?: string
  example?: Example
}

export interface Example {
  call: string
  expected: string
  received: string
}
