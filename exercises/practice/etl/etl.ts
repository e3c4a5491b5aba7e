import { Dict, pipe, todo } from 'katafold/extras'

/** Capital letters by score, as a score for each small letter. */
export function transform(old: Record<string, string[]>): Record<string, number> {
  return todo()
}
