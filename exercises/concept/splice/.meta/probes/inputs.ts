import fc from 'fast-check'
import type { Change } from '../exemplar.ts'

export type List = readonly number[]

const counting = fc.nat(5).map((length) => Array.from({ length }, (_, index) => index + 1))
export const list = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: counting, weight: 4 },
  fc.array(fc.constantFrom(1, 0, 2), { maxLength: 5 }),
)
export const position = fc.constantFrom(0, 1, 2, -1, -2, 3, -3, -4, 5, -6, 7)
export const amount = fc.constantFrom(1, 0, 2, -1, 3, -2, 6)
export const inserted = fc.constantFrom<List>([], [9], [8, 9])
export const callback = fc.constantFrom<Change<number>>(
  (run) => run.map((n) => n * 10),
  (run) => [...run, 99],
  (run) => run.toReversed(),
  (run) => [run.length * 100],
  () => [],
)
