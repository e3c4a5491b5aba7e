import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import * as reference from './example.ts'
import type { Lines, Splice } from './example.ts'

type Change = [Lines, Splice[]]

const line = fc.constantFrom('a', 'b', 'c', 'd', '')
const lines = fc.array(line, { maxLength: 6 })
const change: fc.Arbitrary<Change> = fc
  .tuple(
    lines,
    fc.array(
      fc.tuple(fc.nat(6), fc.nat(2), fc.array(fc.constantFrom('x', 'y', 'a'), { maxLength: 2 })),
      { maxLength: 3 },
    ),
  )
  .map(([lines, wishes]) => {
    let { length } = lines
    const splices = wishes.map(([place, count, insert]) => {
      const start = place % (length + 1)
      const deleteCount = Math.min(count, length - start)
      length += insert.length - deleteCount
      return { start, deleteCount, insert }
    })
    return [lines, splices]
  })

const size = ({ deleteCount, insert }: Splice): number => deleteCount + insert.length

/** The first rule that the splices break, or else what all right answers have in common. */
function judge(splices: readonly Splice[], before: Lines, after: Lines): string {
  const fit = splices.every(({ start, deleteCount }, at) => {
    const { length } = reference.patch(before, splices.slice(0, at))
    return start >= 0 && deleteCount >= 0 && start + deleteCount <= length
  })
  const arrives = JSON.stringify(reference.patch(before, splices)) === JSON.stringify(after)
  if (!fit || !arrives) return 'splices that do not turn before into after'
  if (splices.some((splice) => size(splice) === 0)) return 'a splice that does nothing'
  const apart = Arr.zip(splices, splices.slice(1)).every(
    ([a, b]) => b.start > a.start + a.insert.length,
  )
  if (!apart) return 'splices that touch or are out of order'
  return `splices that touch ${splices.reduce((sum, splice) => sum + size(splice), 0)} lines`
}

/** Whether the reference keeps other lines when it reads both files from the bottom up. */
function hasTie(before: Lines, after: Lines): boolean {
  const mirrored = reference
    .diff(before.toReversed(), after.toReversed())
    .map(({ start, deleteCount, insert }) => ({
      start: after.length - start - insert.length,
      deleteCount,
      insert: insert.toReversed(),
    }))
  return JSON.stringify(mirrored.toReversed()) !== JSON.stringify(reference.diff(before, after))
}

/** One splice for everything between the common start and the common end. */
function middle(before: Lines, after: Lines): Splice[] {
  const shared = (a: Lines, b: Lines): number =>
    Arr.takeWhile(Arr.zip(a, b), ([x, y]) => x === y).length
  const start = shared(before, after)
  const end = shared(before.slice(start).reverse(), after.slice(start).reverse())
  const splice = {
    start,
    deleteCount: before.length - start - end,
    insert: after.slice(start, after.length - end),
  }
  return size(splice) > 0 ? [splice] : []
}

export const patch: Probe<Change> = {
  input: change,
  mistakes: {
    'applies-last-splice-only': (lines, splices) => reference.patch(lines, splices.slice(-1)),
    'applies-backwards': (lines, splices) => reference.patch(lines, splices.toReversed()),
    'count-as-end-index': (lines, splices) =>
      splices.reduce(
        (all, { start, deleteCount, insert }) => [
          ...all.slice(0, start),
          ...insert,
          ...all.slice(deleteCount),
        ],
        lines,
      ),
  },
}

export const invert: Probe<Change> = {
  input: change,
  mistakes: {
    'undoes-first-splice-first': (...args) => reference.invert(...args).toReversed(),
    'reads-original-lines': (lines, splices) =>
      splices.flatMap((splice) => reference.invert(lines, [splice])).reverse(),
    'keeps-delete-count': (...args) =>
      reference.invert(...args).map((undo) => ({ ...undo, deleteCount: undo.insert.length })),
  },
}

export const diff: Probe<[Lines, Lines], readonly Splice[]> = {
  // A mistake is recognised only if it and the solution settle ties alike, so the tests cover ties.
  input: fc.tuple(lines, lines).filter(([before, after]) => !hasTie(before, after)),
  observe: judge,
  mistakes: {
    // Two empty files share no line, so they would be a poor example of it.
    'replaces-everything': (before, after) =>
      before.length + after.length === 0
        ? []
        : [{ start: 0, deleteCount: before.length, insert: after }],
    'replaces-the-middle': middle,
    'starts-in-original-lines': (before, after) => {
      let growth = 0
      return reference.diff(before, after).map((splice) => {
        const start = splice.start - growth
        growth += splice.insert.length - splice.deleteCount
        return { ...splice, start }
      })
    },
    'one-splice-a-line': (before, after) =>
      reference
        .diff(before, after)
        .flatMap(({ start, deleteCount, insert }) => [
          ...Array.from({ length: deleteCount }, () => ({ start, deleteCount: 1, insert: [] })),
          ...insert.map((line, at) => ({ start: start + at, deleteCount: 0, insert: [line] })),
        ]),
  },
}
