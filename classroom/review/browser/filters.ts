import { placeOf, type Note } from '../../notes/note.ts'
import type { Entry } from '../data.ts'

const hasNote = (entry: Entry, notes: readonly Note[]): boolean =>
  notes.some((note) => placeOf(note, entry) !== undefined)

export const filters: Record<string, (entry: Entry, notes: readonly Note[]) => boolean> = {
  Everyone: () => true,
  'Not passing': ({ verdict }) => verdict !== 'pass',
  Passing: ({ verdict }) => verdict === 'pass',
  Unfinished: ({ tasks }) => tasks.some(({ status }) => status === 'todo'),
  'Could not run': ({ verdict }) => verdict === 'error',
  'With a note': hasNote,
  'Without a note': (entry, notes) => !hasNote(entry, notes),
}

const texts = new WeakMap<Entry, string>()

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Whether the name, path, code or comments hold every word, whatever its case and accents. */
export function searchFor(query: string): (entry: Entry) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean)
  const textOf = (entry: Entry): string => {
    const { student, label, files, comments } = entry
    const said = comments.flatMap(({ id, message }) => [id, message])
    const text =
      texts.get(entry) ?? fold([student, label, ...Object.values(files), ...said].join('\n'))
    texts.set(entry, text)
    return text
  }
  return (entry) => words.every((word) => textOf(entry).includes(word))
}
