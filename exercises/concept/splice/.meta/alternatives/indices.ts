type Change<Item> = (slice: readonly Item[]) => readonly Item[]

function bounds(size: number, start: number, count: number): [number, number] {
  const from = start < 0 ? Math.max(size + start, 0) : Math.min(start, size)
  return [from, from + Math.max(count, 0)]
}

export function splice<Item>(
  items: readonly Item[],
  start: number,
  deleteCount: number,
  insert: readonly Item[],
): Item[] {
  return updateSlice(items, { start, length: deleteCount }, () => insert)
}

export function spliceWithRemoved<Item>(
  items: readonly Item[],
  start: number,
  deleteCount: number,
  insert: readonly Item[],
): { result: Item[]; removed: Item[] } {
  const [from, to] = bounds(items.length, start, deleteCount)
  return { removed: items.slice(from, to), result: splice(items, start, deleteCount, insert) }
}

export function updateSlice<Item>(
  items: readonly Item[],
  slice: { start: number; length: number },
  change: Change<Item>,
): Item[] {
  const [from, to] = bounds(items.length, slice.start, slice.length)
  return items.slice(0, from).concat(change(items.slice(from, to)), items.slice(to))
}

export function updateFrom<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): Item[] {
  return updateSlice(items, { start: index, length: items.length }, change)
}

export function updateBefore<Item>(
  items: readonly Item[],
  index: number,
  change: Change<Item>,
): Item[] {
  return change(items.slice(0, index)).concat(items.slice(index))
}

export function insertSorted<Item>(
  items: readonly Item[],
  item: Item,
  compare: (a: Item, b: Item) => number,
): Item[] {
  const later = items.findIndex((other) => compare(other, item) > 0)
  return splice(items, later === -1 ? items.length : later, 0, [item])
}
