import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import type { Exercise } from '../../track/exercise.ts'
import { builtFile } from '../../track/package.ts'
import { digest } from '../../track/prebuilt.ts'
import { Parser } from '../code/parser.ts'
import type { Discovery } from '../discover.ts'
import type { Graded, Outcome } from '../grade-class.ts'
import type { NotesFile } from '../notes/read.ts'
import { segmentsOf, studentsOf } from '../students.ts'
import { codeOf } from '../traits.ts'
import type { Entry, ReviewData, ReviewedExercise } from './data.ts'
import template from './page.html.hbs'

export interface Review {
  /** The paths that the mentor named. */
  readonly paths: readonly string[]
  readonly found: Discovery
  readonly outcomes: readonly Outcome[]
  /** The one task that was graded, if not all were. */
  readonly task?: number | undefined
  readonly notes?: (NotesFile & { readonly path: string }) | undefined
}

/** Gives the end of a path by which a note names that submission: see `Entry.label`. */
function labeller(paths: readonly string[]): (path: string, student: string) => string {
  const endsOf = (path: string): string[] =>
    path.split('/').map((_, index, all) => all.slice(-1 - index).join('/'))
  const uses = new Map<string, number>()
  for (const end of paths.flatMap(endsOf)) uses.set(end, (uses.get(end) ?? 0) + 1)
  return (path, student) => {
    const own = endsOf(path).filter((end) => uses.get(end) === 1)
    const [name = ''] = student.split(/[/_]/)
    return own.find((end) => end.includes(name)) ?? own[0] ?? path
  }
}

function entriesOf(graded: readonly Graded[], students: ReadonlyMap<string, string>): Entry[] {
  const labelOf = labeller(graded.flatMap(({ traits }) => traits?.path ?? []))
  return graded.flatMap(({ grade, files, traits }) => {
    if (!traits) return []
    const student = students.get(grade.submission) ?? grade.submission
    const label = labelOf(traits.path, student)
    const given = segmentsOf(grade.submission).filter((name) => name !== '..')
    const started = grade.tasks.flatMap(({ id, status }) => (status === 'todo' ? [] : id))
    return {
      ...traits,
      // The page may be passed on, so it holds no more of the path than was typed or is needed.
      path: given.join('/').length > label.length ? given.join('/') : label,
      student,
      label,
      verdict: grade.verdict,
      score: grade.score,
      files: Object.fromEntries(
        Object.entries(files).map(([name, text], index) => [
          index === 0 ? basename(grade.submission) : name,
          text,
        ]),
      ),
      comments: grade.comments.filter(({ kind }) => kind !== 'note'),
      failures: grade.tests
        .filter(({ status, task }) => /fail|timeout/.test(status) && started.includes(task))
        .map(({ name, task, message }) => ({ name, task, message: message?.slice(0, 500) })),
    }
  })
}

async function reviewed(
  parser: Parser,
  exercise: Exercise,
  only: number | undefined,
): Promise<ReviewedExercise> {
  const { slug, name, files, sources } = exercise
  const reference = files.reference && sources[files.reference]
  const codes = await codeOf(parser, exercise, { [files.solution[0]]: reference ?? '' })
  const graded = exercise.tasks.filter(({ id }) => only === undefined || id === only)
  const tasks = graded.map(({ id, title }) => ({
    id,
    title,
    spans: codes[id - 1]?.spans ?? [],
  }))
  return { slug, name, reference, tasks }
}

async function dataOf({ paths, found, outcomes, task, notes }: Review): Promise<ReviewData> {
  const parser = new Parser()
  const sound = [...found.exercises.values()].flatMap((each) => (each instanceof Error ? [] : each))
  const exercises = await Promise.all(sound.map((each) => reviewed(parser, each, task))).finally(
    () => parser.close(),
  )
  const names = paths.map((path) => basename(resolve(path)))
  const graded = outcomes.filter((outcome) => 'grade' in outcome)
  return {
    id: digest(paths.map((path) => resolve(path))),
    title: names.length > 3 ? `${names[0]} and ${names.length - 1} more` : names.join(', '),
    exercises,
    entries: entriesOf(graded, studentsOf(found.jobs)),
    ungraded: outcomes.filter((outcome) => 'reason' in outcome),
    unplaced: found.unplaced,
    unfinished: found.jobs.length - outcomes.length,
    notes: notes?.notes ?? [],
    notesFile: {
      name: notes ? basename(notes.path).replace(/\.json$/, '.yaml') : 'notes.yaml',
      text: notes?.text,
      digest: digest(notes?.text ?? ''),
    },
  }
}

/** The review as one HTML file, which loads nothing and can run no script but its own. */
export async function reviewPage(review: Review): Promise<string> {
  const data = await dataOf(review)
  const script = readFileSync(builtFile('review', 'main.js'), 'utf8')
  return template({
    title: data.title,
    style: readFileSync(builtFile('review', 'style.css'), 'utf8'),
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
    json: JSON.stringify(data).replaceAll('<', '\\u003c'),
  })
}
