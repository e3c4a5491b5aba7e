import { AssocSet } from 'katafold/extras'

interface Cell {
  readonly x: number
  readonly y: number
}
type World = AssocSet<Cell>

const keyOf = (x: number, y: number): string => `${x},${y}`
const keysOf = (world: World): Set<string> => new Set(Array.from(world, ({ x, y }) => keyOf(x, y)))

export function parse(rows: readonly string[]): World {
  const cells: Cell[] = []
  for (let y = rows.length - 1; y >= 0; y--) {
    for (const { index } of rows[y].matchAll(/#/g)) cells.push({ y, x: index })
  }
  return AssocSet.fromList(cells)
}

export function render(world: World): string[] {
  const alive = keysOf(world)
  const xs = Array.from(world, ({ x }) => x)
  const ys = Array.from(world, ({ y }) => y)
  const rows: string[] = []
  for (let y = Math.min(...ys); y <= Math.max(...ys); y++) {
    let row = ''
    for (let x = Math.min(...xs); x <= Math.max(...xs); x++)
      row += alive.has(keyOf(x, y)) ? '#' : '.'
    rows.push(row)
  }
  return rows
}

export function step(world: World): World {
  const alive = keysOf(world)
  const counts = new Map<string, number>()
  for (const { x, y } of world) {
    for (const dx of [-1, 0, 1]) {
      for (const dy of [-1, 0, 1]) {
        const key = keyOf(x + dx, y + dy)
        if (dx !== 0 || dy !== 0) counts.set(key, (counts.get(key) ?? 0) + 1)
      }
    }
  }
  const next: Cell[] = []
  for (const [key, count] of counts) {
    const [x, y] = key.split(',').map(Number)
    if (count === 3 || (count === 2 && alive.has(key))) next.push({ x, y })
  }
  return AssocSet.fromList(next)
}
