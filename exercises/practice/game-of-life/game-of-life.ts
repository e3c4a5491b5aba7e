import { AssocDict, AssocSet, pipe, todo } from 'katafold/extras'

/** `x` grows to the right and `y` downwards. Both are whole numbers, and may be negative. */
export interface Cell {
  readonly x: number
  readonly y: number
}

/** The cells that are alive. Their order does not matter. */
export type World = AssocSet<Cell>

/** The world that a picture of `#` and `.` shows. */
export function parse(rows: readonly string[]): World {
  return todo()
}

/** The smallest picture that shows every live cell. */
export function render(world: World): readonly string[] {
  return todo()
}

/** The next generation. */
export function step(world: World): World {
  return todo()
}
