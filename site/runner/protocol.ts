// What passes between a page and the sandbox. Only text comes back, and the page trusts none of it.

export interface Job {
  readonly code: string
  /** The examples that this one continues. They run first, in silence. */
  readonly earlier?: readonly string[]
  /** An exercise's files by name. The first one's exports are in scope. */
  readonly files?: Readonly<Record<string, string>>
}

export const kinds = ['log', 'value', 'agrees', 'differs', 'todo', 'error'] as const

export interface Output {
  readonly kind: (typeof kinds)[number]
  readonly text: string
  /** The expression that gave it. */
  readonly source?: string
  /** What the `//-->` says, where the result differs. */
  readonly expected?: string
}

export type Message = Output | 'started' | 'finished'

export const SECONDS = 3
export const MOST_OUTPUTS = 200
export const LONGEST_TEXT = 5000
