// The ways in which people read a start and a count. Tasks 1 to 3 share them.
import type { List } from './inputs.ts'

/** A way to read the indices: the two positions to hand to `slice`. */
export type Cut = (size: number, start: number, count: number) => [from: number, to: number]

export const fromEnd = (size: number, start: number): number => (start < 0 ? size + start : start)
export const place = (size: number, start: number): number =>
  Math.min(Math.max(fromEnd(size, start), 0), size)
export const span = (from: number, count: number): [number, number] => [
  from,
  from + Math.max(count, 0),
]

export const right: Cut = (size, start, count) => span(place(size, start), count)
export const rawSum: Cut = (_, start, count) => [start, start + count]
export const rawEnd: Cut = (_, start, count) => [start, count]
export const rawStart: Cut = (_, start, count) => span(start, count)
export const noFloor: Cut = (size, start, count) => span(fromEnd(size, start), count)
export const noLimits: Cut = (size, start, count) => rawSum(size, fromEnd(size, start), count)
export const rawCount: Cut = (size, start, count) => rawSum(size, place(size, start), count)
export const countFromEnd: Cut = (size, start, count) => {
  const from = place(size, start)
  return [from, from + place(size - from, count)]
}
export const startAtZero: Cut = (_, start, count) => span(Math.max(start, 0), count)
export const countAsEnd: Cut = (size, start, count) => [place(size, start), Math.max(count, 0)]
export const oneMore: Cut = (size, start, count) => span(place(size, start), Math.max(count, 0) + 1)

export const runOf = (cut: Cut, items: List, start: number, count: number): List =>
  items.slice(...cut(items.length, start, count))

export type SpliceArgs = [items: List, start: number, count: number, insert: List]

export const splicing =
  (cut: Cut) =>
  (...[items, start, count, insert]: SpliceArgs): List => {
    const [from, to] = cut(items.length, start, count)
    return [...items.slice(0, from), ...insert, ...items.slice(to)]
  }
