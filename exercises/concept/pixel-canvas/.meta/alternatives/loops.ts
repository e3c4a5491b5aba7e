import { AssocDict, AssocSet } from 'katafold/extras'

type Point = { x: number; y: number }
type Tile = { column: number; row: number }
type Canvas = AssocDict<Point, string>

export function paint(canvas: Canvas, points: readonly Point[], color: string): Canvas {
  let painted = canvas
  for (const point of points) painted = AssocDict.insert(painted, point, color)
  return painted
}

export function colorAt(canvas: Canvas, point: Point): string {
  for (const [{ x, y }, color] of canvas) {
    if (x === point.x && y === point.y) return color
  }
  return 'white'
}

export function move(canvas: Canvas, offset: Point): Canvas {
  let moved: Canvas = AssocDict.empty()
  for (const [{ x, y }, color] of canvas)
    moved = AssocDict.insert(moved, { y: y + offset.y, x: x + offset.x }, color)
  return moved
}

export function tileCounts(canvas: Canvas, size: number): AssocDict<Tile, number> {
  let counts = AssocDict.empty<Tile, number>()
  for (const [{ x, y }] of canvas) {
    const tile = { row: Math.floor(y / size), column: Math.floor(x / size) }
    counts = AssocDict.update(counts, tile, (count) => (count ?? 0) + 1)
  }
  return counts
}

export function outline(canvas: Canvas): AssocSet<Point> {
  let found = AssocSet.empty<Point>()
  for (const [{ x, y }] of canvas) {
    for (const step of [1, -1]) {
      for (const point of [
        { x, y: y + step },
        { x: x + step, y },
      ]) {
        if (!AssocDict.member(canvas, point)) found = AssocSet.insert(found, point)
      }
    }
  }
  return found
}
