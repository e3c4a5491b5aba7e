import { AssocSet } from 'katafold/extras'

interface Cell {
  readonly x: number
  readonly y: number
}
type World = AssocSet<Cell>

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index)
const block = (centre: Cell): Cell[] =>
  range(centre.x - 1, centre.x + 1).flatMap((x) =>
    range(centre.y - 1, centre.y + 1).map((y) => ({ x, y })),
  )

export const parse = (rows: readonly string[]): World =>
  AssocSet.fromList(
    rows
      .flatMap((row, y) => range(0, row.length - 1).map((x) => ({ x, y })))
      .filter(({ x, y }) => rows[y][x] === '#'),
  )

export function render(world: World): string[] {
  if (AssocSet.isEmpty(world)) return []
  const along = (axis: keyof Cell): number[] => {
    const places = AssocSet.toList(world).map((cell) => cell[axis])
    return range(Math.min(...places), Math.max(...places))
  }
  return along('y').map((y) =>
    along('x')
      .map((x) => (AssocSet.member(world, { x, y }) ? '#' : '.'))
      .join(''),
  )
}

export const step = (world: World): World =>
  AssocSet.filter(AssocSet.concatMap(world, block), (cell) => {
    const inBlock = block(cell).filter((other) => AssocSet.member(world, other)).length
    return inBlock === 3 || (inBlock === 4 && AssocSet.member(world, cell))
  })
