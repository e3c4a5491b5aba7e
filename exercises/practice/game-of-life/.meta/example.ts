import { AssocDict, AssocSet, pipe } from 'katafold/extras'

/** `x` grows to the right and `y` downwards. Both are whole numbers, and may be negative. */
export interface Cell {
  readonly x: number
  readonly y: number
}

/** The cells that are alive. Their order does not matter. */
export type World = AssocSet<Cell>

/** The world that a picture of `#` and `.` shows. */
export function parse(rows: readonly string[]): World {
  return AssocSet.fromList(
    rows.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === '#' ? [{ x, y }] : []))),
  )
}

/** The smallest picture that shows every live cell. */
export function render(world: World): readonly string[] {
  const cells = AssocSet.toList(world)
  const columns = span(cells.map((cell) => cell.x))
  return span(cells.map((cell) => cell.y)).map((y) =>
    columns.map((x) => (AssocSet.member(world, { x, y }) ? '#' : '.')).join(''),
  )
}

/** The next generation. */
export function step(world: World): World {
  return pipe(
    AssocSet.toList(world).flatMap(neighbours),
    AssocDict.frequencies,
    AssocDict.filter((count, cell) => count === 3 || (count === 2 && AssocSet.member(world, cell))),
    AssocDict.keys,
    AssocSet.fromList,
  )
}

function neighbours({ x, y }: Cell): Cell[] {
  const block = [y - 1, y, y + 1].flatMap((row) =>
    [x - 1, x, x + 1].map((column) => ({ x: column, y: row })),
  )
  return block.filter((cell) => cell.x !== x || cell.y !== y)
}

/** Every whole number from the lowest of these to the highest. */
function span(numbers: readonly number[]): number[] {
  if (numbers.length === 0) return []
  const lowest = Math.min(...numbers)
  return Array.from({ length: Math.max(...numbers) - lowest + 1 }, (_, index) => lowest + index)
}
