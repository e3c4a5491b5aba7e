import type { Grade } from '../grade.ts'

/** A submission that has no Grade, through a fault of the grader or the track. */
export interface Ungraded {
  readonly exercise: string
  readonly submission: string
  readonly reason: string
}

/** What is known of a run before its first Grade. */
export interface Roster {
  /** Students' names, by submission path. */
  readonly students: ReadonlyMap<string, string>
  /** The highest task number of any exercise in the run. */
  readonly tasks: number
}

/** A format, written a piece at a time so that a class need not be held in memory. */
export interface Report {
  readonly start?: string
  add(grade: Grade): string
  addUngraded?(ungraded: Ungraded): string
  end?(): string
}
