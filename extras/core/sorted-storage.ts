import { show } from '../show.ts'
import { defineKind } from './collection.ts'
import { checkSameKind, compare, type Key, toKey } from './comparable.ts'
import type { Storage } from './storage.ts'
import * as tree from './tree.ts'

/** Something a native Map can look a key up by: it would compare two arrays by identity. */
function idOf(key: Key): string | number {
  return typeof key === 'object' ? show(key) : key
}

/** Gathers the values in flat arrays and sorts once, which is far quicker than inserting each. */
function collect<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
  valueOf: (item: Item, soFar: unknown) => unknown,
): tree.Tree {
  const keys: Key[] = []
  let values: unknown[] = []
  // Not needed for as long as the keys arrive in order.
  let places: Map<string | number, number> | undefined
  for (const item of items) {
    const key = toKey(keyOf(item))
    const last = keys.length - 1
    let place: number | undefined
    if (!places && last >= 0) {
      const order = compare(keys[last], key)
      if (order === 0) place = last
      if (order > 0) places = new Map(keys.map((known, index) => [idOf(known), index]))
    }
    if (places) {
      checkSameKind(keys[0], key)
      const id = idOf(key)
      place = places.get(id)
      if (place === undefined) places.set(id, last + 1)
    }
    if (place === undefined) {
      keys.push(key)
      values.push(valueOf(item, undefined))
    } else {
      values[place] = valueOf(item, values[place])
    }
  }
  if (places) {
    // The built-in order of strings is ours, and is quicker without a callback.
    keys.sort(typeof keys[0] === 'string' ? undefined : compare)
    values = keys.map((key) => values[places.get(idOf(key))!])
  }
  return tree.fromSorted(keys, values, 0, keys.length)
}

const storage: Storage<tree.Tree> = {
  empty: undefined,
  size: tree.size,
  get: (state, key) => tree.get(state, toKey(key)),
  insert: (state, key, value) => tree.insert(state, toKey(key), value),
  remove: (state, key) => tree.remove(state, toKey(key)),
  filterMap: tree.filterMap,
  union: tree.union,
  collect,
  some: tree.some,
  iterate: (state, keysOnly) => new tree.TreeIterator(state, keysOnly),
}

export const dictKind = /* @__PURE__ */ defineKind('Dict', storage, false)
export const sortedSetKind = /* @__PURE__ */ defineKind('SortedSet', storage, true)
