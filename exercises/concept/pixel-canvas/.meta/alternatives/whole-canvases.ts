import { AssocDict, AssocSet, Maybe, pipe } from 'katafold/extras'

type Point = { x: number; y: number }
type Tile = { column: number; row: number }
type Canvas = AssocDict<Point, string>

const steps = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: -1, y: 0 },
]

export const paint = (canvas: Canvas, points: readonly Point[], color: string): Canvas =>
  AssocDict.fromList([...canvas, ...points.map((point): [Point, string] => [point, color])])

export const colorAt = (canvas: Canvas, point: Point): string =>
  Maybe.withDefault(AssocDict.get(canvas, point), 'white')

export const move = (canvas: Canvas, offset: Point): Canvas =>
  AssocDict.fromList(
    AssocDict.toList(canvas).map(([{ x, y }, color]) => [
      { x: x + offset.x, y: y + offset.y },
      color,
    ]),
  )

export const tileCounts = (canvas: Canvas, size: number): AssocDict<Tile, number> =>
  pipe(
    AssocDict.keys(canvas),
    AssocDict.groupBy(({ x, y }) => ({ column: Math.floor(x / size), row: Math.floor(y / size) })),
    AssocDict.map((pixels) => pixels.length),
  )

export const outline = (canvas: Canvas): AssocSet<Point> =>
  AssocSet.fromList(
    steps.flatMap((step) => AssocDict.keys(AssocDict.diff(move(canvas, step), canvas))),
  )
