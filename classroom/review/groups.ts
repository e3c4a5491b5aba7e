// The review page bundles this file.
import type { Comment } from '../../test-runner/grade.ts'
import { findingOf } from '../notes/finding.ts'
import { keyOf, type Selector } from '../notes/note.ts'
import type { Entry } from './data.ts'

/** Submissions that one note would reach. */
export interface Group {
  readonly selector: Selector
  readonly members: Entry[]
  /** The first member's comment, in a group of one mistake or one piece of advice. */
  readonly comment?: Comment | undefined
}

type Placing = Omit<Group, 'members'>

function groupBy(entries: readonly Entry[], place: (entry: Entry) => Placing[]): Group[] {
  const groups = new Map<string, Group>()
  for (const entry of entries) {
    for (const placing of place(entry)) {
      const key = keyOf(placing.selector)
      const group = groups.get(key) ?? { ...placing, members: [] }
      if (group.members.at(-1) !== entry) group.members.push(entry)
      groups.set(key, group)
    }
  }
  return [...groups.values()].toSorted((a, b) => b.members.length - a.members.length)
}

export function taskOf(entry: Entry, id: number | undefined): Entry['tasks'][number] | undefined {
  return entry.tasks.find((task) => task.id === id)
}

/** A task that fails only because another does has an informative comment, and that is its reason. */
const isReason = ({ type, kind }: Comment): boolean => type === 'essential' || kind === 'mistake'

function placings(entry: Entry, wanted: (comment: Comment) => boolean): Placing[] {
  return entry.comments
    .filter((comment) => wanted(comment) && taskOf(entry, comment.task)?.status !== 'todo')
    .map((comment) => ({
      selector: { exercise: entry.exercise, task: comment.task, ...findingOf(comment) },
      comment,
    }))
}

/** Every mistake in every task, the commonest first. A submission is in a group for each of its own. */
export function byMistake(entries: readonly Entry[]): Group[] {
  return groupBy(entries, (entry) => placings(entry, ({ type }) => type === 'essential'))
}

/** One task's submissions by mistake, or by status where they have none. No `task`: the whole file. */
export function byOutcome(entries: readonly Entry[], task: number | undefined): Group[] {
  return groupBy(entries, (entry) => {
    const mistakes = placings(entry, (each) => isReason(each) && each.task === task)
    const status = taskOf(entry, task)?.status
    if (mistakes.length > 0 || status === undefined) return mistakes
    return [{ selector: { exercise: entry.exercise, task, status } }]
  })
}

export function byAdvice(entries: readonly Entry[], task: number | undefined): Group[] {
  const isAdvice = (each: Comment): boolean => !isReason(each) && each.type !== 'celebratory'
  return groupBy(entries, (entry) =>
    placings(entry, (each) => isAdvice(each) && each.task === task),
  )
}

/** A group's members by their normalised code. The same code can fail in one and pass in another. */
export function byCode({ selector, members }: Group): Group[] {
  return groupBy(members, (entry) => {
    const task = taskOf(entry, selector.task)
    return task ? [{ selector: { ...selector, code: task.code } }] : []
  })
}

/** One version of one submission. */
export function personal({ exercise, label, revision }: Entry): Selector {
  return { exercise, submission: label, revision }
}
