export interface Limits {
  /** Of all a submission's files together. */
  readonly bytes: number
  readonly files: number
  readonly testMs: number
  /** Compiling included. */
  readonly submissionMs: number
  readonly memoryMb: number
  /** Characters of printed output that a Grade keeps. */
  readonly output: number
}

export const defaultLimits: Limits = {
  bytes: 1024 * 1024,
  files: 50,
  testMs: 2000,
  submissionMs: 15_000,
  memoryMb: 512,
  output: 64_000,
}

export const defaultSeed = 1
