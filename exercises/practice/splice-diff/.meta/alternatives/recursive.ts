import { Arr } from 'katafold/extras'

type Lines = readonly string[]
interface Splice {
  readonly start: number
  readonly deleteCount: number
  readonly insert: Lines
}

export function patch(lines: Lines, splices: readonly Splice[]): Lines {
  return splices.reduce(
    (all, { start, deleteCount, insert }) => all.toSpliced(start, deleteCount, ...insert),
    lines,
  )
}

export function invert(lines: Lines, splices: readonly Splice[]): readonly Splice[] {
  if (splices.length === 0) return []
  const [first, ...rest] = splices
  const deleted = lines.slice(first.start, first.start + first.deleteCount)
  return [
    ...invert(patch(lines, [first]), rest),
    { start: first.start, deleteCount: first.insert.length, insert: deleted },
  ]
}

const cost = (splices: readonly Splice[]): number =>
  splices.reduce((sum, { deleteCount, insert }) => sum + deleteCount + insert.length, 0)

/** Puts an edit before the splices, as part of the first if the two touch. */
function prepend(edit: Splice, splices: readonly Splice[]): readonly Splice[] {
  if (splices.at(0)?.start !== edit.start + edit.insert.length) return [edit, ...splices]
  return Arr.update(splices, 0, ({ deleteCount, insert }) => ({
    start: edit.start,
    deleteCount: edit.deleteCount + deleteCount,
    insert: [...edit.insert, ...insert],
  }))
}

export function diff(before: Lines, after: Lines): readonly Splice[] {
  const known = new Map<number, readonly Splice[]>()
  const solve = (i: number, j: number): readonly Splice[] => {
    if (i < before.length && before[i] === after[j]) return from(i + 1, j + 1)
    const choices: (readonly Splice[])[] = []
    if (j < after.length)
      choices.push(prepend({ start: j, deleteCount: 0, insert: [after[j]] }, from(i, j + 1)))
    if (i < before.length)
      choices.push(prepend({ start: j, deleteCount: 1, insert: [] }, from(i + 1, j)))
    return Arr.minimumBy(choices, cost) ?? []
  }
  const from = (i: number, j: number): readonly Splice[] => {
    const key = i * (after.length + 1) + j
    const splices = known.get(key) ?? solve(i, j)
    known.set(key, splices)
    return splices
  }
  return from(0, 0)
}
