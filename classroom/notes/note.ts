// Whom a note reaches. The review page bundles this file, so the page and the command agree.

/** Every field that is given must match. A note never reaches further than its mentor saw. */
export interface Selector {
  readonly exercise: string
  readonly task?: number | undefined
  /** The id of one of the task's comments. */
  readonly mistake?: string | undefined
  /** What was seen, where the id alone covers unrelated faults. */
  readonly symptom?: string | undefined
  readonly status?: 'pass' | 'fail' | 'todo' | 'timeout' | undefined
  /** The fingerprint of the task's normalised code. */
  readonly code?: string | undefined
  /** The end of the submission's path, in whole names. */
  readonly submission?: string | undefined
  /** The fingerprint of that submission's files, so that the note stays with that version. */
  readonly revision?: string | undefined
}

export interface Note extends Selector {
  /** Markdown. */
  readonly note: string
}

/** A comment, as notes and groups know it. */
export interface Finding {
  readonly mistake: string
  readonly symptom?: string | undefined
}

/** What a note can be matched against. */
export interface Traits {
  readonly exercise: string
  /** With `/` between names. */
  readonly path: string
  readonly revision: string
  /** Those that belong to no task. */
  readonly findings: readonly Finding[]
  readonly tasks: readonly TaskTraits[]
}

export interface TaskTraits {
  readonly id: number
  readonly status: NonNullable<Selector['status']>
  readonly code: string
  readonly findings: readonly Finding[]
}

const fields = [
  'exercise',
  'task',
  'mistake',
  'symptom',
  'status',
  'code',
  'submission',
  'revision',
] as const

/** The selector's own fields, in the order of the notes file. */
export function selectorOf(from: Selector): Selector {
  const given = fields.filter((field) => from[field] !== undefined)
  return Object.fromEntries(given.map((field) => [field, from[field]])) as unknown as Selector
}

/** Equal for two notes that have the same audience. */
export function keyOf(selector: Selector): string {
  return JSON.stringify(selectorOf(selector))
}

function isPathEnd(end: string, path: string): boolean {
  const wanted = end.replaceAll('\\', '/').replace(/^\.?\//, '')
  return `/${path}`.normalize().endsWith(`/${wanted}`.normalize())
}

/** Where a note belongs in a submission: a task's number, 0 for the whole, or `undefined` for nowhere. */
export function placeOf(selector: Selector, traits: Traits): number | undefined {
  const { exercise, task, mistake, symptom, status, code, submission, revision } = selector
  const agrees = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted === undefined || wanted === actual
  const found = (findings: readonly Finding[]): boolean =>
    mistake === undefined ||
    findings.some((each) => each.mistake === mistake && agrees(symptom, each.symptom))

  if (exercise !== traits.exercise || !agrees(revision, traits.revision)) return undefined
  if (submission !== undefined && !isPathEnd(submission, traits.path)) return undefined
  if (task === undefined && found(traits.findings)) return 0
  return traits.tasks.find(
    (each) =>
      agrees(task, each.id) &&
      agrees(status, each.status) &&
      agrees(code, each.code) &&
      found(each.findings),
  )?.id
}
