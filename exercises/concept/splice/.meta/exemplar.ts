import { Arr } from 'katafold/extras'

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
  const [before, rest] = Arr.splitAt(items, start)
  const after = Arr.sliceFrom(rest, Math.max(deleteCount, 0))
  return [...before, ...insert, ...after]
}

/** Task 2: the same, along with the items that were taken out. */
export function spliceWithRemoved<Item>(
  items: readonly Item[],
  start: number,
  deleteCount: number,
  insert: readonly Item[],
): Spliced<Item> {
  const rest = Arr.sliceFrom(items, start)
  const removed = Arr.sliceUntil(rest, Math.max(deleteCount, 0))
  return { result: splice(items, start, deleteCount, insert), removed }
}

/** Task 3: a slice, replaced by what `change` makes of it. */
export function updateSlice<Item>(
  items: readonly Item[],
  { start, length }: Slice,
  change: Change<Item>,
): readonly Item[] {
  const { removed } = spliceWithRemoved(items, start, length, [])
  return splice(items, start, length, change(removed))
}

/** Task 4: the items from `index` on, replaced by what `change` makes of them. */
export function updateFrom<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): readonly Item[] {
  const [before, rest] = Arr.splitAt(items, index)
  return [...before, ...change(rest)]
}

/** Task 4: the items before `index`, replaced by what `change` makes of them. */
export function updateBefore<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): readonly Item[] {
  const [before, rest] = Arr.splitAt(items, index)
  return [...change(before), ...rest]
}

/** Task 5: a sorted list with one more item, after those that it ties with. */
export function insertSorted<Item>(
  items: readonly Item[],
  item: Item,
  compare: Compare<Item>,
): readonly Item[] {
  const gapBetween = (low: number, high: number): number => {
    if (low === high) return low
    const middle = Math.floor((low + high) / 2)
    return compare(item, items[middle]) < 0 ? gapBetween(low, middle) : gapBetween(middle + 1, high)
  }
  return splice(items, gapBetween(0, items.length), 0, [item])
}
