import type { Comment, Grade } from '../../test-runner/grade.ts'
import { digest } from '../../track/prebuilt.ts'
import { keyOf, placeOf, type Note, type Traits } from './note.ts'

/** The notes that reach a submission. */
export function notesFor(notes: readonly Note[], traits: Traits): Note[] {
  return notes.filter((note) => note.note.trim() !== '' && placeOf(note, traits) !== undefined)
}

/** The Grade with its notes, which come after what fails it and before the grader's advice. */
export function withNotes(grade: Grade, traits: Traits, notes: readonly Note[]): Grade {
  const added = notes.map((note): Comment => {
    const task = placeOf(note, traits) || undefined
    const about = grade.comments.find((each) => each.id === note.mistake && each.task === task)
    return {
      id: `note.${digest(keyOf(note)).slice(0, 8)}`,
      kind: 'note',
      type: 'informative',
      message: note.note.trim(),
      ...(task !== undefined && { task }),
      ...(about?.line !== undefined && { file: about.file, line: about.line }),
    }
  })
  const essential = grade.comments.filter(({ type }) => type === 'essential')
  const advice = grade.comments.filter(({ type }) => type !== 'essential')
  return { ...grade, comments: [...essential, ...added, ...advice] }
}
