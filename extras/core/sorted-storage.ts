import { defineKind } from './collection.ts'
import { compare, type Key, toKey } from './comparable.ts'
import type { Combine, Storage, Visit } from './storage.ts'
import { TreeIterator } from './tree-iterator.ts'
import { get, set, some, type Tree, treeOf, updateInPlace } from './tree.ts'

function collect<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
  valueOf: (item: Item, soFar: unknown) => unknown,
): Tree {
  const keys: Key[] = []
  const values: unknown[] = []
  // There is no need of a tree, or of a search, for as long as the keys arrive in order.
  let draft: Tree | undefined
  for (const item of items) {
    const key = toKey(keyOf(item))
    const last = keys.length - 1
    const order = draft ? -1 : last < 0 ? 1 : compare(key, keys[last])
    if (order < 0) {
      draft ??= treeOf(keys, values)
      updateInPlace(draft, key, item, valueOf)
    } else if (order === 0) {
      values[last] = valueOf(item, values[last])
    } else {
      keys.push(key)
      values.push(valueOf(item, undefined))
    }
  }
  return draft ?? treeOf(keys, values)
}

/** The keys for which `change` gives a value, and those values. */
function columns(tree: Tree, change: Visit): [keys: Key[], values: unknown[]] {
  const keys: Key[] = []
  const values: unknown[] = []
  some(tree.root, (old, key) => {
    const value = change(old, key)
    if (value === undefined) return
    keys.push(key as Key)
    values.push(value)
  })
  return [keys, values]
}

/** Shares every leaf of `large` that `small` has no key in. */
function insertAll(large: Tree, small: Tree, combine: Combine): Tree {
  some(small.root, (value, key) => {
    const old = get(large.root, key as Key)
    large = set(large, key as Key, old === undefined ? value : combine(old, value, key))
  })
  return large
}

function union(a: Tree, b: Tree, combine: Combine): Tree {
  if (b.size * 16 <= a.size) return insertAll(a, b, combine)
  if (a.size * 16 <= b.size) return insertAll(b, a, (right, left, key) => combine(left, right, key))
  // Trees of like size are walked side by side, as in a merge sort.
  const [rightKeys, rightValues] = columns(b, (value) => value)
  const keys: Key[] = []
  const values: unknown[] = []
  let next = 0
  some(a.root, (value, key) => {
    let order = 1
    while (next < b.size && (order = compare(rightKeys[next], key as Key)) < 0) {
      keys.push(rightKeys[next])
      values.push(rightValues[next++])
    }
    keys.push(key as Key)
    values.push(order === 0 ? combine(value, rightValues[next++], key) : value)
  })
  return treeOf(keys.concat(rightKeys.slice(next)), values.concat(rightValues.slice(next)))
}

const storage: Storage<Tree> = {
  empty: /* @__PURE__ */ treeOf([], []),
  size: (tree) => tree.size,
  get: (tree, key) => get(tree.root, toKey(key)),
  insert: (tree, key, value) => set(tree, toKey(key), value),
  remove: (tree, key) => set(tree, toKey(key), undefined),
  filterMap: (tree, change) => treeOf(...columns(tree, change)),
  union,
  collect,
  some: (tree, visit) => some(tree.root, visit),
  iterate: (tree, keysOnly) => new TreeIterator(tree.root, keysOnly),
}

export const dictKind = /* @__PURE__ */ defineKind('Dict', storage, false)
export const sortedSetKind = /* @__PURE__ */ defineKind('SortedSet', storage, true)
