import { InvalidArgumentError } from 'commander'
import type { Shard } from '../classroom/shard.ts'

/** A parser for an option that takes a whole number of at least `least`. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${least} to 999999999.`)
  }
}

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.1 && Number(text) <= 3600) return Number(text)
  throw new InvalidArgumentError('Give a number of seconds from 0.1 to 3600.')
}

export function shard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new InvalidArgumentError('Give a part and the number of parts, from 1/4 to 4/4 for four.')
}
