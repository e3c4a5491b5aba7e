import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, AssocDict, AssocSet } from 'katafold/extras'
import type { Canvas, Point, Tile } from './exemplar.ts'

const coordinate = fc.constantFrom(0, 1, 0, 1, -1, 2)
const point: fc.Arbitrary<Point> = fc
  .tuple(coordinate, coordinate, fc.boolean())
  .map(([x, y, isSwapped]) => (isSwapped ? { y, x } : { x, y }))
const color = fc.constantFrom<string>('red', 'blue', 'white')
const canvas: fc.Arbitrary<Canvas> = fc
  .array(fc.tuple(point, color), { maxLength: 7 })
  .map((pairs) => AssocDict.fromList(pairs))

const painted = (canvas: Canvas, points: readonly Point[], color: string): Canvas =>
  Arr.foldl(points, canvas, (result, point) => AssocDict.insert(result, point, color))
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y })
const tiles = (
  canvas: Canvas,
  size: number,
  round: (n: number) => number,
): AssocDict<Tile, number> =>
  AssocDict.frequencies(
    AssocDict.keys(canvas).map(({ x, y }) => ({ column: round(x / size), row: round(y / size) })),
  )

const block = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })))
const sides = block.filter(({ x, y }) => Math.abs(x + y) === 1)
const around = (canvas: Canvas, steps: readonly Point[]): AssocSet<Point> =>
  AssocSet.fromList(
    AssocDict.keys(canvas).flatMap((pixel) => steps.map((step) => plus(pixel, step))),
  )
const outside = (points: AssocSet<Point>, canvas: Canvas): AssocSet<Point> =>
  AssocSet.filter(points, (point) => !AssocDict.member(canvas, point))

export const paint: Probe<[Canvas, Point[], string]> = {
  input: fc.tuple(canvas, fc.array(point, { maxLength: 4 }), color),
  mistakes: {
    'paints-last-point-only': (canvas, points, color) => painted(canvas, points.slice(-1), color),
    'loses-old-pixels': (_, points, color) => painted(AssocDict.empty(), points, color),
    'old-color-wins': (canvas, points, color) =>
      AssocDict.union(canvas, painted(AssocDict.empty(), points, color)),
    'new-pixels-go-first': (canvas, points, color) =>
      AssocDict.union(painted(AssocDict.empty(), points, color), canvas),
    'repainted-pixel-moves': (canvas, points, color) =>
      Arr.foldl(points, canvas, (result, point) =>
        AssocDict.insert(AssocDict.remove(result, point), point, color),
      ),
  },
}

export const colorAt: Probe<[Canvas, Point]> = {
  input: fc.tuple(canvas, point),
  mistakes: {
    'never-finds-pixel': () => 'white',
    'field-order-matters': (canvas, point) =>
      AssocDict.find(canvas, (_, key) => JSON.stringify(key) === JSON.stringify(point))?.[1] ??
      'white',
    'no-background': (canvas, point) => AssocDict.get(canvas, point),
  },
}

export const move: Probe<[Canvas, Point]> = {
  input: fc.tuple(canvas, point),
  mistakes: {
    'moves-backwards': (canvas, offset) =>
      AssocDict.mapKeys(canvas, ({ x, y }) => ({ x: x - offset.x, y: y - offset.y })),
    'same-offset-twice': (canvas, { x }) =>
      AssocDict.mapKeys(canvas, (pixel) => plus(pixel, { x, y: x })),
    'leaves-a-copy': (canvas, offset) =>
      AssocDict.fromList([...canvas, ...AssocDict.mapKeys(canvas, (pixel) => plus(pixel, offset))]),
    'moves-one-at-a-time': (canvas, offset) =>
      AssocDict.foldl(canvas, canvas, (result, color, pixel) =>
        AssocDict.insert(AssocDict.remove(result, pixel), plus(pixel, offset), color),
      ),
  },
}

export const tileCounts: Probe<[Canvas, number]> = {
  input: fc.tuple(canvas, fc.constantFrom(2, 1, 3)),
  mistakes: {
    'rounds-towards-zero': (canvas, size) => tiles(canvas, size, Math.trunc),
    'rounds-to-nearest': (canvas, size) => tiles(canvas, size, Math.round),
    'tile-not-rounded': (canvas, size) => tiles(canvas, size, (n) => n),
    'tile-counted-once': (canvas, size) => AssocDict.map(tiles(canvas, size, Math.floor), () => 1),
    'column-and-row-swapped': (canvas, size) =>
      AssocDict.mapKeys(tiles(canvas, size, Math.floor), ({ column, row }) => ({
        column: row,
        row: column,
      })),
  },
}

export const outline: Probe<[Canvas], AssocSet<Point>> = {
  input: fc.tuple(canvas),
  observe: (points) => AssocSet.fromList(Arr.sortBy([...points], ({ x, y }) => [x, y])),
  mistakes: {
    'outline-includes-painted': (canvas) => around(canvas, sides),
    'outline-includes-diagonals': (canvas) => outside(around(canvas, block), canvas),
    'white-counts-as-unpainted': (canvas) =>
      outside(
        around(canvas, sides),
        AssocDict.filter(canvas, (color) => color !== 'white'),
      ),
    'outline-on-two-sides': (canvas) =>
      outside(
        around(
          canvas,
          sides.filter(({ x, y }) => x + y > 0),
        ),
        canvas,
      ),
  },
}
