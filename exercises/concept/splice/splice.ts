import { Arr, todo } from 'katafold/extras'

export type Slice = { readonly start: number; readonly length: number }
export type Spliced<Item> = { readonly result: readonly Item[]; readonly removed: readonly Item[] }
export type Change<Item> = (slice: readonly Item[]) => readonly Item[]
export type Compare<Item> = (a: Item, b: Item) => number

/** Task 1: `deleteCount` items at `start`, replaced by those of `insert`. */
export function splice<Item>(
  items: readonly Item[],
  start: number,
  deleteCount: number,
  insert: readonly Item[],
): readonly Item[] {
  return todo()
}

/** Task 2: the same, along with the items that were taken out. */
export function spliceWithRemoved<Item>(
  items: readonly Item[],
  start: number,
  deleteCount: number,
  insert: readonly Item[],
): Spliced<Item> {
  return todo()
}

/** Task 3: a slice, replaced by what `change` makes of it. */
export function updateSlice<Item>(
  items: readonly Item[],
  { start, length }: Slice,
  change: Change<Item>,
): readonly Item[] {
  return todo()
}

/** Task 4: the items from `index` on, replaced by what `change` makes of them. */
export function updateFrom<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): readonly Item[] {
  return todo()
}

/** Task 4: the items before `index`, replaced by what `change` makes of them. */
export function updateBefore<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): readonly Item[] {
  return todo()
}

/** Task 5: a sorted list with one more item, after those that it ties with. */
export function insertSorted<Item>(
  items: readonly Item[],
  item: Item,
  compare: Compare<Item>,
): readonly Item[] {
  return todo()
}
