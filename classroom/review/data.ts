// What the review page holds, as JSON.
import type { Comment, Grade, TestResult } from '../../test-runner/grade.ts'
import type { Ungraded } from '../../test-runner/report/report.ts'
import type { Unplaced } from '../class-files.ts'
import type { Note } from '../notes/note.ts'
import type { Studied } from '../traits.ts'

export type Spans = Studied['tasks'][number]['spans']

export interface Entry extends Studied, Pick<Grade, 'verdict' | 'score'> {
  readonly student: string
  /** The shortest end of its path that holds the student's name and fits no other submission. */
  readonly label: string
  /** By the names that comments use. The solution comes first. */
  readonly files: Readonly<Record<string, string>>
  /** The grader's comments. Notes are matched in the page, as they are written. */
  readonly comments: readonly Comment[]
  readonly failures: readonly Pick<TestResult, 'name' | 'task' | 'message'>[]
}

export interface ReviewedExercise {
  readonly slug: string
  readonly name: string
  readonly reference: string | undefined
  /** `spans` are in the reference. */
  readonly tasks: readonly { readonly id: number; readonly title: string; readonly spans: Spans }[]
}

export interface ReviewData {
  /** The same for every review of one class, so that unsaved notes outlive the page. */
  readonly id: string
  readonly title: string
  readonly exercises: readonly ReviewedExercise[]
  readonly entries: readonly Entry[]
  readonly ungraded: readonly Ungraded[]
  readonly unplaced: readonly Unplaced[]
  /** Submissions that the run was stopped before. */
  readonly unfinished: number
  readonly notes: readonly Note[]
  readonly notesFile: {
    readonly name: string
    readonly text?: string | undefined
    readonly digest: string
  }
}
