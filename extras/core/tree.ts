// A weight-balanced search tree. A change copies the path from the root to one node, and shares
// everything else with the old tree. The constants 3 and 2 are those proved correct by Hirai and
// Yamamoto in "Balancing weight-balanced trees".
import { compare, type Key } from './comparable.ts'
import type { Combine, Visit } from './storage.ts'

export interface Node {
  readonly key: Key
  readonly value: unknown
  readonly left: Tree
  readonly right: Tree
  readonly size: number
}

export type Tree = Node | undefined

export function size(tree: Tree): number {
  return tree === undefined ? 0 : tree.size
}

function node(key: Key, value: unknown, left: Tree, right: Tree): Node {
  return { key, value, left, right, size: size(left) + size(right) + 1 }
}

function outweighs(a: Tree, b: Tree): boolean {
  return size(a) + 1 > 3 * (size(b) + 1)
}

/** Makes a node whose sides may be slightly out of balance, rotating once or twice to mend it. */
function balance(key: Key, value: unknown, left: Tree, right: Tree): Node {
  if (outweighs(right, left)) {
    const { key: topKey, value: topValue, left: inner, right: outer } = right!
    if (size(inner) + 1 < 2 * (size(outer) + 1)) {
      return node(topKey, topValue, node(key, value, left, inner), outer)
    }
    const lower = node(key, value, left, inner!.left)
    return node(inner!.key, inner!.value, lower, node(topKey, topValue, inner!.right, outer))
  }
  if (outweighs(left, right)) {
    const { key: topKey, value: topValue, left: outer, right: inner } = left!
    if (size(inner) + 1 < 2 * (size(outer) + 1)) {
      return node(topKey, topValue, outer, node(key, value, inner, right))
    }
    const upper = node(key, value, inner!.right, right)
    return node(inner!.key, inner!.value, node(topKey, topValue, outer, inner!.left), upper)
  }
  return node(key, value, left, right)
}

/** Makes a node from sides of any size, by sinking the lighter one into the heavier. */
function link(key: Key, value: unknown, left: Tree, right: Tree): Node {
  if (right && outweighs(right, left)) {
    return balance(right.key, right.value, link(key, value, left, right.left), right.right)
  }
  if (left && outweighs(left, right)) {
    return balance(left.key, left.value, left.left, link(key, value, left.right, right))
  }
  return node(key, value, left, right)
}

function withoutFirst({ key, value, left, right }: Node): Tree {
  return left ? balance(key, value, withoutFirst(left), right) : right
}

/** Joins two trees, given that every key of `left` comes before every key of `right`. */
function concat(left: Tree, right: Tree): Tree {
  if (!left || !right) return left ?? right
  let first = right
  while (first.left) first = first.left
  return link(first.key, first.value, left, withoutFirst(right))
}

export function get(tree: Tree, key: Key): unknown {
  while (tree) {
    const order = compare(key, tree.key)
    if (order === 0) return tree.value
    tree = order < 0 ? tree.left : tree.right
  }
  return undefined
}

export function insert(tree: Tree, key: Key, value: unknown): Node {
  if (!tree) return node(key, value, undefined, undefined)
  const order = compare(key, tree.key)
  if (order < 0) return balance(tree.key, tree.value, insert(tree.left, key, value), tree.right)
  if (order > 0) return balance(tree.key, tree.value, tree.left, insert(tree.right, key, value))
  return node(tree.key, value, tree.left, tree.right)
}

export function remove(tree: Tree, key: Key): Tree {
  if (!tree) return tree
  const order = compare(key, tree.key)
  if (order === 0) return concat(tree.left, tree.right)
  const left = order < 0 ? remove(tree.left, key) : tree.left
  const right = order > 0 ? remove(tree.right, key) : tree.right
  if (left === tree.left && right === tree.right) return tree
  return balance(tree.key, tree.value, left, right)
}

/** Gives `tree` new contents, where `undefined` drops its own entry. Shares it if nothing changed. */
function rebuild(tree: Node, value: unknown, left: Tree, right: Tree): Tree {
  if (value === undefined) return concat(left, right)
  if (Object.is(value, tree.value) && left === tree.left && right === tree.right) return tree
  return link(tree.key, value, left, right)
}

export function filterMap(tree: Tree, change: Visit): Tree {
  if (!tree) return tree
  const left = filterMap(tree.left, change)
  return rebuild(tree, change(tree.value, tree.key), left, filterMap(tree.right, change))
}

/** The entries before `key`, its value, and the entries after it. */
function split(tree: Tree, key: Key): { before: Tree; value: unknown; after: Tree } {
  if (!tree) return { before: tree, value: undefined, after: tree }
  const order = compare(key, tree.key)
  if (order === 0) return { before: tree.left, value: tree.value, after: tree.right }
  const parts = split(order < 0 ? tree.left : tree.right, key)
  if (order < 0) parts.after = rebuild(tree, tree.value, parts.after, tree.right)
  else parts.before = rebuild(tree, tree.value, tree.left, parts.before)
  return parts
}

/** Any branch that the other tree has no keys in is shared whole. */
export function union(a: Tree, b: Tree, combine: Combine): Tree {
  if (!a || !b) return a ?? b
  const { before, value, after } = split(b, a.key)
  const left = union(a.left, before, combine)
  const combined = value === undefined ? a.value : combine(a.value, value, a.key)
  return rebuild(a, combined, left, union(a.right, after, combine))
}

/** Builds a tree from keys that are already in order, without comparing any. */
export function fromSorted(keys: Key[], values: unknown[], start: number, end: number): Tree {
  if (start === end) return undefined
  const middle = (start + end) >>> 1
  const left = fromSorted(keys, values, start, middle)
  return node(keys[middle], values[middle], left, fromSorted(keys, values, middle + 1, end))
}

export function some(tree: Tree, visit: Visit<boolean | void>): boolean {
  for (; tree; tree = tree.right) {
    if (some(tree.left, visit) || visit(tree.value, tree.key)) return true
  }
  return false
}

/** Written by hand because a generator takes several times as long. */
export class TreeIterator {
  readonly #waiting: Node[] = []
  readonly #keysOnly: boolean
  #unvisited: Tree

  constructor(tree: Tree, keysOnly: boolean) {
    this.#unvisited = tree
    this.#keysOnly = keysOnly
  }

  next(): IteratorResult<unknown> {
    for (let tree = this.#unvisited; tree; tree = tree.left) this.#waiting.push(tree)
    const next = this.#waiting.pop()
    this.#unvisited = next?.right
    const value = next && (this.#keysOnly ? next.key : [next.key, next.value])
    return { done: next === undefined, value } as IteratorResult<unknown>
  }

  [Symbol.iterator](): this {
    return this
  }
}
