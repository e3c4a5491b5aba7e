import { Arr, Maybe, pipe, todo } from 'katafold/extras'

/** The lines as columns. A gap becomes a space only if a later line has a character there. */
export function transpose(lines: string[]): string[] {
  return todo()
}
