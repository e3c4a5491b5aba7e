import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import * as z from 'zod/mini'
import { requirePath } from '../../test-runner/locate.ts'
import { describeFault, TrackError, UsageError } from '../../track/errors.ts'
import { parseData } from '../../track/parse-data.ts'
import { lineAt, readText } from '../../track/text.ts'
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

/**
 * Windows-1252 has a few accents among plain letters. Whole words of such bytes are another code
 * page, and a guess at which would send garbled notes to students.
 */
function refuseOtherCodePage(file: string): void {
  const bytes = readFileSync(file)
  const isUnicode = isUtf8(bytes) || bytes.includes(0)
  const raw = bytes.toString('latin1')
  const offset = isUnicode ? -1 : raw.search(/[\x80-\xff]{4}/)
  if (offset < 0) return
  throw new UsageError(
    `${file}:${lineAt(raw, offset)} is not UTF-8: save the file as UTF-8 in your editor.`,
  )
}

export function readNotes(file: string): NotesFile {
  requirePath(file)
  if (statSync(file).isDirectory()) {
    throw new UsageError(`${file} is a folder: name the YAML file that the review page saved.`)
  }
  refuseOtherCodePage(file)
  const text = readText(file)
  try {
    return { text, notes: parseData(file, text, notesFile).notes ?? [] }
  } catch (error) {
    const why =
      error instanceof TrackError ? error.faults.map(describeFault) : [`${file}: ${error}`]
    throw new UsageError(`${why.join('\n')}\nCorrect the notes file, and run the command again.`)
  }
}
