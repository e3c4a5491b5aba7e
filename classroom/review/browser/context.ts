import type { Selector } from '../../notes/note.ts'
import type { Entry, ReviewData, ReviewedExercise } from '../data.ts'
import type { Notebook } from './notebook.ts'

/** What every view is drawn from. */
export interface Context {
  readonly data: ReviewData
  readonly notebook: Notebook
  readonly exercise: ReviewedExercise
  /** The exercise's submissions that the search and the filter let through. */
  readonly entries: readonly Entry[]
  /** Opens a submission at a task. Next and Previous move through `among`. */
  open(entry: Entry, task: number | undefined, among: readonly Entry[]): void
  /** Goes to the group that `selector` names. */
  reveal(selector: Selector): void
}
