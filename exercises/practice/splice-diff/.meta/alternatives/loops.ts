type Lines = readonly string[]
interface Splice {
  readonly start: number
  readonly deleteCount: number
  readonly insert: Lines
}

export function patch(lines: Lines, splices: readonly Splice[]): string[] {
  const copy = [...lines]
  for (const { start, deleteCount, insert } of splices) copy.splice(start, deleteCount, ...insert)
  return copy
}

export function invert(lines: Lines, splices: readonly Splice[]): Splice[] {
  const copy = [...lines]
  const undos: Splice[] = []
  for (const { start, deleteCount, insert } of splices) {
    undos.unshift({
      start,
      deleteCount: insert.length,
      insert: copy.splice(start, deleteCount, ...insert),
    })
  }
  return undos
}

export function diff(before: Lines, after: Lines): Splice[] {
  // cost[i][j] is the fewest lines touched between the first i and the first j lines.
  const cost: number[][] = []
  for (let i = 0; i <= before.length; i++) {
    cost.push([])
    for (let j = 0; j <= after.length; j++) {
      if (i === 0 || j === 0) cost[i].push(i + j)
      else if (before[i - 1] === after[j - 1]) cost[i].push(cost[i - 1][j - 1])
      else cost[i].push(1 + Math.min(cost[i - 1][j], cost[i][j - 1]))
    }
  }

  const splices: Splice[] = []
  for (let i = before.length, j = after.length; i >= 0; i--, j--) {
    const [endI, endJ] = [i, j]
    while (i + j > 0 && before[i - 1] !== after[j - 1]) {
      if (j === 0 || (i > 0 && cost[i - 1][j] < cost[i][j])) i--
      else j--
    }
    if (i < endI || j < endJ)
      splices.unshift({ start: j, deleteCount: endI - i, insert: after.slice(j, endJ) })
  }
  return splices
}
