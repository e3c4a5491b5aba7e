import { digest } from '../track/prebuilt.ts'
import { segmentsOf, withoutCommonStart } from './students.ts'

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number
  readonly count: number
}

/**
 * One shard's share of the work. It goes by each path below the class's folder, so machines agree
 * wherever the class is checked out, and a late submission moves no other.
 */
export function inShard<Work extends { readonly submission: string }>(
  works: readonly Work[],
  { index, count }: Shard,
): Work[] {
  const paths = withoutCommonStart(works.map(({ submission }) => segmentsOf(submission)))
  return works.filter(
    (_, at) => Number.parseInt(digest(paths[at]).slice(0, 8), 16) % count === index - 1,
  )
}
