import type { ExerciseEntry } from '../track/track.ts'

function taughtBy(entries: readonly ExerciseEntry[]): Set<string> {
  return new Set(entries.flatMap(({ kind, concepts }) => (kind === 'concept' ? concepts : [])))
}

function isOpen({ prerequisites }: ExerciseEntry, taught: ReadonlySet<string>): boolean {
  return prerequisites.every((concept) => taught.has(concept))
}

/**
 * The exercises on offer, each after the ones that teach its prerequisites. The easiest practice
 * exercise that is open comes first, and another follows each new concept.
 */
export function learningOrder(entries: readonly ExerciseEntry[]): ExerciseEntry[] {
  const waiting = entries
    .filter(({ status }) => status === 'active' || status === 'beta')
    .toSorted((a, b) => (a.difficulty ?? 0) - (b.difficulty ?? 0))
  const order: ExerciseEntry[] = []
  while (waiting.length > 0) {
    const turn = order.at(-1)?.kind === 'practice' ? 'concept' : 'practice'
    const taught = taughtBy(order)
    const open = waiting.filter((entry) => isOpen(entry, taught))
    const next = open.find(({ kind }) => kind === turn) ?? open[0] ?? waiting[0]
    order.push(...waiting.splice(waiting.indexOf(next), 1))
  }
  return order
}

/** An exercise in the learning order, and how far the student is with it. */
interface Step {
  readonly entry: ExerciseEntry
  readonly status: 'missing' | 'todo' | 'started' | 'done'
}

const isLeft = ({ status }: Step): boolean => status === 'todo' || status === 'started'

/** Where to go from the exercise `slug`: on to one that it opens, or past it if it is unfinished. */
export function following(steps: readonly Step[], slug: string): ExerciseEntry | undefined {
  const index = steps.findIndex(({ entry }) => entry.slug === slug)
  const later = steps.slice(index + 1).filter(isLeft)
  const done = steps.filter(({ status }) => status === 'done').map(({ entry }) => entry)
  const taught = taughtBy(done)
  const onward =
    steps[index]?.status === 'done' ? later.find(({ entry }) => isOpen(entry, taught)) : later[0]
  return (onward ?? steps.find((step, at) => at !== index && isLeft(step)))?.entry
}

/** The exercise to work on: the `current` one until it is done. None once all are. */
export function suggested(steps: readonly Step[], current?: string): ExerciseEntry | undefined {
  const step = steps.find(({ entry }) => entry.slug === current)
  if (!step) return steps.find(isLeft)?.entry
  return isLeft(step) ? step.entry : following(steps, step.entry.slug)
}
