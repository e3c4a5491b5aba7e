type List<Item> = readonly Item[]
type Change<Item> = (slice: List<Item>) => List<Item>

function cut<Item>(items: List<Item>, start: number, count: number): Item[][] {
  const from = start < 0 ? items.length + start : start
  const [before, run, after]: Item[][] = [[], [], []]
  for (const [index, item] of items.entries()) {
    if (index < from) before.push(item)
    else if (run.length < count) run.push(item)
    else after.push(item)
  }
  return [before, run, after]
}

export const splice = <Item>(
  items: List<Item>,
  start: number,
  count: number,
  insert: List<Item>,
): List<Item> => spliceWithRemoved(items, start, count, insert).result

export const spliceWithRemoved = <Item>(
  items: List<Item>,
  start: number,
  count: number,
  insert: List<Item>,
): { result: List<Item>; removed: List<Item> } => {
  const [before, removed, after] = cut(items, start, count)
  return { result: Object.freeze([...before, ...insert, ...after]), removed }
}

export const updateSlice = <Item>(
  items: List<Item>,
  { start, length }: { start: number; length: number },
  change: Change<Item>,
): List<Item> => {
  const [before, run, after] = cut(items, start, length)
  return [...before, ...change(run), ...after]
}

export const updateFrom = <Item>(
  items: List<Item>,
  index: number,
  change: Change<Item>,
): List<Item> => updateSlice(items, { start: index, length: Infinity }, change)

export const updateBefore = <Item>(
  items: List<Item>,
  index: number,
  change: Change<Item>,
): List<Item> => {
  const [before, , after] = cut(items, index, 0)
  return [...change(before), ...after]
}

export const insertSorted = <Item>(
  items: List<Item>,
  item: Item,
  compare: (a: Item, b: Item) => number,
): List<Item> => {
  let gap = items.length
  while (gap > 0 && compare(items[gap - 1], item) > 0) gap--
  return splice(items, gap, 0, [item])
}
