import { defineKind } from './collection.ts'
import { compare, type Key, toKey } from './comparable.ts'
import type { Combine, Storage, Visit } from './storage.ts'
import { TreeIterator } from './tree-iterator.ts'
import { get, set, some, type Tree, treeFrom, treeOf, updateInPlace } from './tree.ts'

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

function filterMap(tree: Tree, change: Visit): Tree {
  return treeFrom((add) =>
    some(tree.root, (old, key) => {
      const value = change(old, key)
      if (value !== undefined) add(key as Key, value)
    }),
  )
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
  const rights = new TreeIterator(b.root, false)
  const advance = (): [Key, unknown] | undefined => rights.next().value
  let right = advance()
  return treeFrom((add) => {
    some(a.root, (value, key) => {
      let order = 1
      for (; right && (order = compare(right[0], key as Key)) < 0; right = advance())
        add(right[0], right[1])
      add(key as Key, order === 0 ? combine(value, right![1], key) : value)
      if (order === 0) right = advance()
    })
    for (; right; right = advance()) add(right[0], right[1])
  })
}

const storage: Storage<Tree> = {
  empty: /* @__PURE__ */ treeOf([], []),
  size: (tree) => tree.size,
  get: (tree, key) => get(tree.root, toKey(key)),
  insert: (tree, key, value) => set(tree, toKey(key), value),
  remove: (tree, key) => set(tree, toKey(key), undefined),
  filterMap,
  union,
  collect,
  some: (tree, visit) => some(tree.root, visit),
  iterate: (tree, keysOnly) => new TreeIterator(tree.root, keysOnly),
}

export const dictKind = /* @__PURE__ */ defineKind('Dict', storage, false)
export const sortedSetKind = /* @__PURE__ */ defineKind('SortedSet', storage, true)
