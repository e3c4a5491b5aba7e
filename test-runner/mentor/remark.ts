import type { Comment } from '../grade.ts'

/** An offset into one of the submission's files. */
export interface Place {
  readonly file: string
  readonly offset: number
}

/** A comment before its place has become a line, a column and an excerpt. */
export interface Remark extends Pick<
  Comment,
  'id' | 'kind' | 'type' | 'message' | 'task' | 'example'
> {
  readonly place?: Place | undefined
}
