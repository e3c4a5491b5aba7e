import { Arr } from 'katafold/extras'

export type Lines = readonly string[]

/** At index `start`, take out `deleteCount` lines and put `insert` in their place. */
export interface Splice {
  readonly start: number
  readonly deleteCount: number
  readonly insert: Lines
}

/** The lines after all the splices. */
export function patch(lines: Lines, splices: readonly Splice[]): Lines {
  return Arr.foldl(splices, lines, (current, { start, deleteCount, insert }) =>
    Arr.splice(current, start, deleteCount, insert),
  )
}

/** The splices that undo `splices`, which apply to `lines`. */
export function invert(lines: Lines, splices: readonly Splice[]): readonly Splice[] {
  const undos: Splice[] = []
  let current = lines
  for (const { start, deleteCount, insert } of splices) {
    const { result, removed } = Arr.spliceWithRemoved(current, start, deleteCount, insert)
    undos.push({ start, deleteCount: insert.length, insert: removed })
    current = result
  }
  return Arr.reverse(undos)
}

/** Splices that turn `before` into `after`, and touch as few lines as possible. */
export function diff(before: Lines, after: Lines): readonly Splice[] {
  const kept = keptLines(before, after)
  const above: Match[] = [[-1, -1], ...kept]
  const below: Match[] = [...kept, [before.length, after.length]]
  return Arr.zip(above, below)
    .map(([[i, j], [nextI, nextJ]]) => ({
      start: j + 1,
      deleteCount: nextI - (i + 1),
      insert: after.slice(j + 1, nextJ),
    }))
    .filter(({ deleteCount, insert }) => deleteCount > 0 || insert.length > 0)
}

/** A line that stays, as its index in each file. */
type Match = readonly [inBefore: number, inAfter: number]

/** A longest common subsequence. */
function keptLines(before: Lines, after: Lines): Match[] {
  // most[i][j] is how many lines can stay in `before` from i on and `after` from j on.
  const most = Array.from({ length: before.length + 1 }, () =>
    Array<number>(after.length + 1).fill(0),
  )
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      most[i][j] =
        before[i] === after[j] ? most[i + 1][j + 1] + 1 : Math.max(most[i + 1][j], most[i][j + 1])
    }
  }

  const kept: Match[] = []
  let [i, j] = [0, 0]
  while (most[i][j] > 0) {
    if (before[i] === after[j]) kept.push([i++, j++])
    else if (most[i + 1][j] === most[i][j]) i++
    else j++
  }
  return kept
}
