import { lineAt } from '../../track/text.ts'
import type { Comment } from '../grade.ts'
import type { Submission } from '../submission.ts'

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

/** The same for two places on one line. */
export function lineOf(place: Place | undefined, { files }: Submission): string | undefined {
  return place && `${place.file}:${lineAt(files[place.file] ?? '', place.offset)}`
}
