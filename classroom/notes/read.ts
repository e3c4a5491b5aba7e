import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import * as z from 'zod/mini'
import { requirePath } from '../../test-runner/locate.ts'
import { describeFault, TrackError, UsageError } from '../../track/errors.ts'
import { parseData } from '../../track/parse-data.ts'
import { decodeText } from '../../track/text.ts'
import type { Note } from './note.ts'

export interface NotesFile {
  /** As it was written, so that saving it again keeps its comments. */
  readonly text: string
  readonly notes: readonly Note[]
}

const word = z.optional(z.string().check(z.minLength(1)))

// Strict, because a misspelt key would otherwise send its note to more students than was meant.
const note = z
  .strictObject({
    exercise: z.string(),
    task: z.optional(z.int().check(z.minimum(1))),
    mistake: word,
    symptom: word,
    status: z.optional(z.enum(['pass', 'fail', 'todo', 'timeout'])),
    code: word,
    submission: word,
    revision: word,
    note: z.string(),
  })
  .check(
    z.refine(
      ({ task, status, code }) => task !== undefined || (status ?? code) === undefined,
      'a note with a status or code needs a task',
    ),
    z.refine(
      ({ mistake, symptom }) => mistake !== undefined || symptom === undefined,
      'a note with a symptom needs a mistake',
    ),
  )

const notesFile = z.strictObject({
  version: z.literal(1, 'must be 1. A later version needs a newer Katafold'),
  notes: z.nullish(z.array(note)),
})

export function readNotes(file: string): NotesFile {
  requirePath(file)
  if (statSync(file).isDirectory()) {
    throw new UsageError(`${file} is a folder: name the YAML file that the review page saved.`)
  }
  const bytes = readFileSync(file)
  // A guess at the code page would send garbled words to students. UTF-16 shows in its zero bytes.
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    const line =
      bytes
        .toString()
        .split('\n')
        .findIndex((each) => each.includes('\ufffd')) + 1
    throw new UsageError(`${file}:${line} is not UTF-8: save the file as UTF-8 in your editor.`)
  }
  const text = decodeText(bytes)
  try {
    return { text, notes: parseData(file, text, notesFile).notes ?? [] }
  } catch (error) {
    const why =
      error instanceof TrackError ? error.faults.map(describeFault) : [`${file}: ${error}`]
    throw new UsageError(`${why.join('\n')}\nCorrect the notes file, and run the command again.`)
  }
}
