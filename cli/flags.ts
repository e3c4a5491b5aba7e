import type { Shard } from '../classroom/shard.ts'
import type { GradeOptions } from '../test-runner/grader.ts'
import { defaultLimits } from '../test-runner/limits.ts'

/** In seconds. */
export interface LimitFlags {
  readonly testTimeout?: number
  readonly timeout?: number
}

/** Of every command that grades solutions. */
export interface GradingFlags extends LimitFlags {
  readonly track?: string
  readonly exercise?: string
  readonly task?: number
  readonly seed?: number
  readonly notes?: string
  readonly jobs?: number
  readonly shard?: Shard
}

export interface FormatFlags {
  readonly format: 'text' | 'json' | 'junit' | 'csv' | 'markdown' | 'github' | 'gradescope'
  readonly out?: string
  readonly all?: boolean
}

/** A longer limit for a test would be no use without a longer one for the whole, so that grows too. */
export function limitsOf({
  testTimeout,
  timeout,
}: LimitFlags): NonNullable<GradeOptions['limits']> {
  const testMs = testTimeout === undefined ? defaultLimits.testMs : Math.round(testTimeout * 1000)
  const growth = Math.max(1, testMs / defaultLimits.testMs)
  const submissionMs = timeout === undefined ? defaultLimits.submissionMs * growth : timeout * 1000
  return { testMs, submissionMs: Math.round(submissionMs) }
}
