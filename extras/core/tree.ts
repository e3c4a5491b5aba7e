// A B+ tree. Entries lie in order in the leaves, all at one depth. A change copies the path from
// the root to one leaf and shares everything else with the old tree. Wide nodes keep that path
// short, and let iteration run through flat arrays.
import { compare, type Key } from './comparable.ts'
import type { Visit } from './storage.ts'

/** In a leaf, `slots` holds each key's value. In a branch, it holds the child that ends in each key. */
export interface Node {
  readonly keys: readonly Key[]
  readonly slots: readonly unknown[]
  readonly isLeaf: boolean
}

export interface Tree {
  readonly root: Node
  readonly size: number
}

/** The limits on the number of keys in a node. Only the root may have fewer. */
export const MOST = 32
export const LEAST = 8

function node(keys: readonly Key[], slots: readonly unknown[], isLeaf: boolean): Node {
  return { keys, slots, isLeaf }
}

function lastKey({ keys }: Node): Key {
  return keys[keys.length - 1]
}

function branchOf(children: readonly Node[]): Node {
  return node(children.map(lastKey), children, false)
}

/** Cuts a node that may be too wide into as few as it takes, all of nearly one width. */
function divide(wide: Node): Node[] {
  const { keys, slots, isLeaf } = wide
  if (keys.length <= MOST) return [wide]
  const parts: Node[] = []
  for (let start = 0, count = Math.ceil(keys.length / MOST); count > 0; count--) {
    const end = start + Math.ceil((keys.length - start) / count)
    parts.push(node(keys.slice(start, end), slots.slice(start, end), isLeaf))
    start = end
  }
  return parts
}

/** Adds levels above a root that is too wide, or takes one away that has a single child. */
function asRoot(root: Node): Node {
  if (root.keys.length > MOST) return asRoot(branchOf(divide(root)))
  return !root.isLeaf && root.keys.length === 1 ? (root.slots[0] as Node) : root
}

/** Builds a tree from keys that are already in order, without comparing any. */
export function treeOf(keys: readonly Key[], values: readonly unknown[]): Tree {
  return { root: asRoot(node(keys, values, true)), size: keys.length }
}

/** Like `treeOf`, but fills one leaf at a time, since growing long arrays is slow. */
export function treeFrom(fill: (add: (key: Key, value: unknown) => void) => void): Tree {
  const leaves: Node[] = []
  let keys: Key[] = []
  let values: unknown[] = []
  let size = 0
  fill((key, value) => {
    size++
    keys.push(key)
    // Some entries are held back, so that the last leaf is wide enough.
    if (values.push(value) < MOST + LEAST) return
    leaves.push(node(keys.slice(0, MOST), values.slice(0, MOST), true))
    keys = keys.slice(MOST)
    values = values.slice(MOST)
  })
  return { root: asRoot(branchOf(leaves.concat(divide(node(keys, values, true))))), size }
}

/** How many of `keys` come before `key`. */
function rank(keys: readonly Key[], key: Key): number {
  // Strings, the most common keys, need only one comparison a step.
  const isText = typeof key === 'string' && typeof keys[0] === 'string'
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    if (isText ? keys[middle] < key : compare(keys[middle], key) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** The index of `key`, or else `~index` (a negative number) for the index it would take. */
function search(keys: readonly Key[], key: Key): number {
  const index = rank(keys, key)
  return index < keys.length && compare(keys[index], key) === 0 ? index : ~index
}

/** Which child holds `key`, or would. */
function childFor({ keys }: Node, key: Key): number {
  return Math.min(rank(keys, key), keys.length - 1)
}

export function get(tree: Node, key: Key): unknown {
  while (!tree.isLeaf) tree = tree.slots[childFor(tree, key)] as Node
  const index = search(tree.keys, key)
  return index >= 0 ? tree.slots[index] : undefined
}

function replaced<Item>(items: readonly Item[], index: number, item: Item): Item[] {
  const copy = items.slice()
  copy[index] = item
  return copy
}

/** Puts a changed child back, dividing it if it is too wide, or joining a neighbour if too narrow. */
function withChild(branch: Node, index: number, child: Node): Node {
  const { keys } = branch
  const children = replaced(branch.slots as Node[], index, child)
  if (child.keys.length > MOST) {
    children.splice(index, 1, ...divide(child))
  } else if (child.keys.length < LEAST) {
    const first = Math.max(index - 1, 0)
    const [a, b] = children.slice(first)
    const joined = node(a.keys.concat(b.keys), a.slots.concat(b.slots), a.isLeaf)
    children.splice(first, 2, ...divide(joined))
  } else {
    const last = lastKey(child)
    return node(last === keys[index] ? keys : replaced(keys, index, last), children, false)
  }
  return branchOf(children)
}

/** Stores `value` under `key`, where `undefined` removes the key. */
export function set(tree: Tree, key: Key, value: unknown): Tree {
  const counter = { size: tree.size }
  const root = setBelow(tree.root, key, value, counter)
  return root === tree.root ? tree : { root: asRoot(root), size: counter.size }
}

function setBelow(old: Node, key: Key, value: unknown, counter: { size: number }): Node {
  const { keys, slots } = old
  if (!old.isLeaf) {
    const index = childFor(old, key)
    const child = setBelow(slots[index] as Node, key, value, counter)
    return child === slots[index] ? old : withChild(old, index, child)
  }
  const index = search(keys, key)
  if (value === undefined) {
    if (index < 0) return old
    counter.size--
    return node(keys.toSpliced(index, 1), slots.toSpliced(index, 1), true)
  }
  if (index >= 0) return node(keys, replaced(slots, index, value), true)
  counter.size++
  return node(keys.toSpliced(~index, 0, key), slots.toSpliced(~index, 0, value), true)
}

type Draft<Frozen> = { -readonly [Name in keyof Frozen]: Frozen[Name] }

/** Adds an item to a tree that is still being built, and so shares its nodes with no other. */
export function updateInPlace<Item>(
  tree: Draft<Tree>,
  key: Key,
  item: Item,
  valueOf: (item: Item, soFar: unknown) => unknown,
  at = tree.root,
): void {
  const keys = at.keys as Key[]
  const slots = at.slots as unknown[]
  if (at.isLeaf) {
    const index = search(keys, key)
    if (index >= 0) return void (slots[index] = valueOf(item, slots[index]))
    for (let place = keys.length; place > ~index; place--) {
      keys[place] = keys[place - 1]
      slots[place] = slots[place - 1]
    }
    keys[~index] = key
    slots[~index] = valueOf(item, undefined)
    tree.size++
  } else {
    const index = childFor(at, key)
    const child = slots[index] as Node
    updateInPlace(tree, key, item, valueOf, child)
    keys[index] = lastKey(child)
    if (child.keys.length > MOST) Object.assign(at, withChild(at, index, child))
  }
  if (at === tree.root) tree.root = asRoot(at)
}

export function some({ keys, slots, isLeaf }: Node, visit: Visit<boolean | void>): boolean {
  for (let index = 0; index < keys.length; index++) {
    if (isLeaf ? visit(slots[index], keys[index]) : some(slots[index] as Node, visit)) return true
  }
  return false
}
