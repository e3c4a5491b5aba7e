import type { Remark } from '../remark.ts'

/** Replaces the text from `start` up to `end`. The edits of one repair never overlap. */
export interface Edit {
  readonly file: string
  readonly start: number
  readonly end: number
  readonly text: string
}

/** A guess at why a task fails, with the edits that would prove it by making the task pass. */
export interface Repair {
  readonly remark: Remark
  readonly edits: readonly Edit[]
  /** The remark is true on sight, even if the edits alone do not cure the task. */
  readonly certain?: boolean
}
