import { resolve } from 'node:path'
import { digest } from '../track/prebuilt.ts'
import { segmentsOf } from './students.ts'

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number
  readonly count: number
}

const namesOf = (path: string): string[] => segmentsOf(resolve(path))

/**
 * One shard's share of the work found in `paths`. It goes by each path below the class's folder, so
 * machines agree wherever the class is checked out, and a late submission moves no other.
 */
export function inShard<Work extends { readonly submission: string }>(
  works: readonly Work[],
  paths: readonly string[],
  { index, count }: Shard,
): Work[] {
  const [first = [], ...others] = paths.map(namesOf)
  const fork = first.findIndex((name, at) => others.some((names) => names[at] !== name))
  const depth = fork < 0 ? first.length : fork
  return works.filter(({ submission }) => {
    const hash = digest(namesOf(submission).slice(depth))
    return Number.parseInt(hash.slice(0, 8), 16) % count === index - 1
  })
}
