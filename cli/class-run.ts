// What `grade`, `review` and `feedback` share: find the class, grade it, and say what was left out.
import { Scratch, type Unplaced } from '../classroom/class-files.ts'
import { discover, type Discovery } from '../classroom/discover.ts'
import { gradeClass, type ClassOptions } from '../classroom/grade-class.ts'
import type { Note } from '../classroom/notes/note.ts'
import type { NotesFile } from '../classroom/notes/read.ts'
import { inShard } from '../classroom/shard.ts'
import { studentsOf } from '../classroom/students.ts'
import { counted } from '../classroom/summary.ts'
import { UsageError } from '../track/errors.ts'
import { findExercise } from '../track/exercise.ts'
import { loadTrack } from '../track/track.ts'
import { limitsOf, type GradingFlags } from './flags.ts'
import { progressBar, warn } from './progress-bar.ts'

interface Hooks extends Pick<ClassOptions, 'onResult' | 'processes' | 'study'> {
  /** Called once the last result is in, or the run is stopped. */
  onEnd(): void | Promise<void>
}

export interface ClassRun {
  readonly found: Discovery
  readonly students: ReadonlyMap<string, string>
  readonly notes: NotesFile | undefined
  /** The one task to grade, if not all. */
  readonly task: number | undefined
  /** Gives 0 if every submission got a Grade, or else the exit code. */
  grade(hooks: Hooks): Promise<number>
}

const stopCodes = { SIGINT: 130, SIGTERM: 143 } as const

function warnOfUnplaced(unplaced: readonly Unplaced[]): void {
  if (unplaced.length === 0) return
  const lines = unplaced.map(({ path, reason }) => `  - ${path}: ${reason}`)
  warn(`Could not place ${counted(unplaced.length, 'file')}:`, ...lines)
}

function warnOfIdleNotes(idle: ReadonlySet<Note>): void {
  if (idle.size === 0) return
  const lines = [...idle].map(
    ({ exercise, note }) => `  - ${exercise}: ${note.trim().split('\n', 1)[0]?.slice(0, 70)}`,
  )
  warn(`${counted(idle.size, 'note')} matched no submission:`, ...lines)
}

function requireWork({ jobs, unplaced, exercises }: Discovery, where: string, slug = ''): void {
  const loaded = [...exercises.values()]
  if (jobs.length > 0 && loaded.every((each) => each instanceof Error)) throw loaded[0]
  if (jobs.length > 0) return
  warnOfUnplaced(unplaced)
  throw new UsageError(
    slug
      ? `There is no solution to ${slug} in ${where}: name its file ${slug}.ts.`
      : `There is nothing to grade in ${where}: name each solution <exercise>.ts, or add --exercise.`,
  )
}

/** Finds the solutions in `paths`, and lends them to `use` until it is done. */
export async function withClass(
  paths: readonly string[],
  flags: GradingFlags,
  use: (run: ClassRun) => Promise<number>,
): Promise<number> {
  const track = await loadTrack(flags.track)
  const chosen =
    flags.exercise === undefined ? undefined : await findExercise(track, flags.exercise)
  const notes =
    flags.notes === undefined
      ? undefined
      : (await import('../classroom/notes/read.ts')).readNotes(flags.notes)
  const task = flags.task ?? chosen?.task
  const scratch = new Scratch()
  const stop = new AbortController()
  let stopCode = 0

  async function grade(found: Discovery, hooks: Hooks): Promise<number> {
    const jobs = flags.shard ? inShard(found.jobs, paths, flags.shard) : found.jobs
    const bar = progressBar(jobs.length)
    // A note on another of the track's exercises waits for its turn; one on a misspelt slug has none.
    const isDue = ({ exercise }: Note): boolean =>
      found.exercises.has(exercise) || !track.exercises.some(({ slug }) => slug === exercise)
    const idle = new Set(notes?.notes.filter(isDue))
    const ungraded: string[] = []
    let finished = 0
    await gradeClass(
      { ...found, jobs },
      {
        ...hooks,
        trackVersion: track.version,
        task,
        seed: flags.seed,
        limits: limitsOf(flags),
        workers: flags.jobs,
        notes: notes?.notes,
        signal: stop.signal,
        onProgress: bar.show,
        onResult(outcome) {
          finished++
          if ('grade' in outcome) for (const note of outcome.notes) idle.delete(note)
          else ungraded.push(`  - ${outcome.submission}: ${outcome.reason}`)
          bar.hide()
          hooks.onResult(outcome)
        },
      },
    ).finally(bar.hide)
    // A run that was stopped with nothing must not replace an earlier report, or score zero.
    if (finished > 0 || !stop.signal.aborted) await hooks.onEnd()

    warnOfUnplaced(found.unplaced)
    if (finished === found.jobs.length && finished > 1) warnOfIdleNotes(idle)
    if (ungraded.length > 0) warn('Not graded, through no fault of the solution:', ...ungraded)
    if (finished === jobs.length) return ungraded.length > 0 ? 3 : 0
    warn(`Stopped after ${finished} of ${counted(jobs.length, 'submission')}. Those are kept.`)
    return stopCode
  }

  // A second Ctrl-C finds no listener, and ends the process at once.
  for (const [signal, code] of Object.entries(stopCodes)) {
    process.once(signal, () => {
      stopCode = code
      stop.abort()
    })
  }
  process.once('exit', () => scratch.remove())
  const found = await discover(paths, track, scratch, chosen?.entry)
  const where = paths.map((path) => (path === '.' ? 'this folder' : path)).join(', ')
  requireWork(found, where, chosen?.entry.slug)
  const students = studentsOf(found.jobs)
  return use({ found, students, notes, task, grade: (hooks) => grade(found, hooks) })
}
