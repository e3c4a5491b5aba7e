import { Arr, AssocDict, AssocSet } from 'katafold/extras'

export type Point = { readonly x: number; readonly y: number }
export type Tile = { readonly column: number; readonly row: number }
/** The colour of each painted pixel. */
export type Canvas = AssocDict<Point, string>

/** Task 1: the canvas with each of the points in that colour. */
export function paint(canvas: Canvas, points: readonly Point[], color: string): Canvas {
  return Arr.foldl(points, canvas, (painted, point) => AssocDict.insert(painted, point, color))
}

/** Task 2: the colour at a point, or 'white'. */
export function colorAt(canvas: Canvas, point: Point): string {
  return AssocDict.get(canvas, point) ?? 'white'
}

/** Task 3: every pixel, moved by the offset. */
export function move(canvas: Canvas, offset: Point): Canvas {
  return AssocDict.mapKeys(canvas, ({ x, y }) => ({ x: x + offset.x, y: y + offset.y }))
}

/** Task 4: how many painted pixels each tile has. */
export function tileCounts(canvas: Canvas, size: number): AssocDict<Tile, number> {
  const tileOf = ({ x, y }: Point): Tile => ({
    column: Math.floor(x / size),
    row: Math.floor(y / size),
  })
  return AssocDict.frequencies(AssocDict.keys(canvas).map(tileOf))
}

/** Task 5: the unpainted points next to a painted pixel. */
export function outline(canvas: Canvas): AssocSet<Point> {
  const painted = AssocSet.fromList(AssocDict.keys(canvas))
  return AssocSet.diff(AssocSet.concatMap(painted, neighbours), painted)
}

function neighbours({ x, y }: Point): Point[] {
  return [
    { x: x - 1, y },
    { x: x + 1, y },
    { x, y: y - 1 },
    { x, y: y + 1 },
  ]
}
