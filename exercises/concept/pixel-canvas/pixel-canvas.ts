import { Arr, AssocDict, AssocSet, todo } from 'katafold/extras'

export type Point = { readonly x: number; readonly y: number }
export type Tile = { readonly column: number; readonly row: number }
/** The colour of each painted pixel. */
export type Canvas = AssocDict<Point, string>

/** Task 1: the canvas with each of the points in that colour. */
export function paint(canvas: Canvas, points: readonly Point[], color: string): Canvas {
  return todo()
}

/** Task 2: the colour at a point, or 'white'. */
export function colorAt(canvas: Canvas, point: Point): string {
  return todo()
}

/** Task 3: every pixel, moved by the offset. */
export function move(canvas: Canvas, offset: Point): Canvas {
  return todo()
}

/** Task 4: how many painted pixels each tile has. */
export function tileCounts(canvas: Canvas, size: number): AssocDict<Tile, number> {
  return todo()
}

/** Task 5: the unpainted points next to a painted pixel. */
export function outline(canvas: Canvas): AssocSet<Point> {
  return todo()
}
