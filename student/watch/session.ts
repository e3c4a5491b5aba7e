import type { Comment, Grade } from '../../test-runner/grade.ts'
import { Grader } from '../../test-runner/grader.ts'
import type { ExerciseEntry } from '../../track/track.ts'
import { readAttempt, requireSolution, resultOf, type Attempt } from '../attempt.ts'
import { changeProgress, readProgress } from '../progress.ts'
import { regrade, standingOf, type Standing } from '../standings.ts'
import type { Workspace } from '../workspace.ts'
import { fixedComment } from './fixed.ts'
import { watchSaves } from './saves.ts'

/** The answer to the latest save: a Grade, or why there is none. */
export type Outcome =
  { readonly grade: Grade; readonly fixed: Comment | undefined } | { readonly problem: string }

/** Grades the open exercise on every save, and follows the student to any other that they edit. */
export class Session {
  outcome: Outcome | undefined
  grading = false
  readonly #grader: Grader
  readonly #stopWatching: () => void
  #run = new AbortController()
  #closed = false

  constructor(
    readonly workspace: Workspace,
    public standings: readonly Standing[],
    public entry: ExerciseEntry,
    options: { poll: boolean },
    /** `saved`: a run has begun. `graded`: it has its outcome. `standings`: only those changed. */
    readonly onChange: (change: 'saved' | 'graded' | 'standings') => void,
  ) {
    const slugs = new Set([...workspace.exercises, entry].map(({ slug }) => slug))
    this.#stopWatching = watchSaves(workspace.root, [...slugs], options, (slug) => {
      void this.#saved(slug)
    })
    this.#grader = new Grader(workspace.track.version)
  }

  /** Grades `entry` now, in place of any run that is under way. It never rejects. */
  async open(entry: ExerciseEntry): Promise<void> {
    if (this.#closed) return
    this.#run.abort()
    const { signal } = (this.#run = new AbortController())
    if (entry.slug !== this.entry.slug) this.outcome = undefined
    this.entry = entry
    this.grading = true
    this.onChange('saved')

    const outcome = await this.#grade(signal).catch((error: Error) => ({ problem: error.message }))
    if (signal.aborted) return
    this.outcome = outcome
    this.grading = false
    this.onChange('graded')
    // A fault in another exercise is reported when that one is opened.
    await this.#catchUp(signal).catch(() => undefined)
  }

  close(): void {
    this.#closed = true
    this.#stopWatching()
    this.#run.abort()
    this.#grader.close()
  }

  async #grade(signal: AbortSignal): Promise<Outcome> {
    const attempt = await this.#read(this.entry)
    requireSolution(attempt)
    const { exercise, submission } = attempt
    const grade = await this.#grader.grade(exercise, submission, { signal })
    signal.throwIfAborted()
    const result = resultOf(attempt, grade)
    this.#stand(standingOf(attempt, result))
    changeProgress(this.workspace, (progress) => {
      progress.current = exercise.slug
      progress.results.set(exercise.slug, result)
    })
    const before = this.outcome && 'grade' in this.outcome ? this.outcome.grade : undefined
    const edited = attempt.state === 'edited'
    return { grade, fixed: before && edited ? fixedComment(before, grade) : undefined }
  }

  /** Grades other changed exercises while the student reads, so that the count stays true. */
  async #catchUp(signal: AbortSignal): Promise<void> {
    for (const { ungraded, entry } of this.standings) {
      if (!ungraded || entry.slug === this.entry.slug) continue
      this.#stand(await regrade(this.workspace, this.#grader, ungraded, signal))
      if (!signal.aborted) this.onChange('standings')
    }
  }

  async #saved(slug: string): Promise<void> {
    if (slug === this.entry.slug) return this.open(this.entry)
    const entry = this.workspace.exercises.find((each) => each.slug === slug)
    if (!entry) return
    const attempt = await this.#read(entry).catch(() => undefined)
    if (attempt?.state === 'edited') return this.open(entry)
    if (!this.#closed) this.onChange('standings')
  }

  async #read(entry: ExerciseEntry): Promise<Attempt> {
    const attempt = await readAttempt(this.workspace, entry)
    this.#stand(standingOf(attempt, readProgress(this.workspace).results.get(entry.slug)))
    return attempt
  }

  #stand(standing: Standing): void {
    const { slug } = standing.entry
    this.standings = this.standings.map((each) => (each.entry.slug === slug ? standing : each))
  }
}
