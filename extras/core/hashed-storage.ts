import { defineKind } from './collection.ts'
import { hashOf, snapshot } from './content-key.ts'
import type { Combine, Storage, Visit } from './storage.ts'
import { drop, type Entry, find, forEach, put, type Trie } from './trie.ts'

interface Table {
  readonly trie: Trie
  readonly size: number
  readonly arrivals: number
  /** The entries in order of arrival, worked out when first asked for. */
  ordered: readonly Entry[] | undefined
}

function table(trie: Trie, size: number, arrivals: number, ordered?: readonly Entry[]): Table {
  return { trie, size, arrivals, ordered }
}

function entry(hash: number, key: unknown, value: unknown, arrival: number): Entry {
  return { hash, key, value, arrival }
}

function inOrder(state: Table): readonly Entry[] {
  if (state.ordered) return state.ordered
  // Each entry goes straight to its place, unless removals have left too many gaps.
  const dense = state.arrivals <= 8 * state.size
  const entries = Array<Entry>(dense ? state.arrivals : 0)
  forEach(state.trie, (found) => (entries[dense ? found.arrival : entries.length] = found))
  if (!dense) entries.sort((a, b) => a.arrival - b.arrival)
  return (state.ordered = entries.length === state.size ? entries : entries.filter(Boolean))
}

function insert(state: Table, key: unknown, value: unknown): Table {
  const { trie, size, arrivals } = state
  const hash = hashOf(key)
  const old = find(trie, hash, key)
  return old
    ? table(put(trie, entry(hash, old.key, value, old.arrival), false), size, arrivals)
    : table(put(trie, entry(hash, snapshot(key), value, arrivals), false), size + 1, arrivals + 1)
}

function remove(state: Table, key: unknown): Table {
  const old = find(state.trie, hashOf(key), key)
  return old ? table(drop(state.trie, old), state.size - 1, state.arrivals) : state
}

function filterMap(state: Table, change: Visit): Table {
  const kept: Entry[] = []
  let trie: Trie
  for (const old of inOrder(state)) {
    const value = change(old.value, old.key)
    if (value === undefined) continue
    const changed = entry(old.hash, old.key, value, kept.length)
    kept.push(changed)
    trie = put(trie, changed, true)
  }
  return table(trie, kept.length, kept.length, kept)
}

function union(left: Table, right: Table, combine: Combine): Table {
  let { trie, size, arrivals } = left
  for (const { hash, key, value } of inOrder(right)) {
    const old = find(trie, hash, key)
    const merged = old
      ? entry(hash, old.key, combine(old.value, value, old.key), old.arrival)
      : entry(hash, key, value, arrivals++)
    if (!old) size++
    trie = put(trie, merged, false)
  }
  return table(trie, size, arrivals)
}

function collect<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
  valueOf: (item: Item, soFar: unknown) => unknown,
): Table {
  const entries: Entry[] = []
  let trie: Trie
  for (const item of items) {
    const key = keyOf(item)
    const hash = hashOf(key)
    const old = find(trie, hash, key)
    const arrival = old ? old.arrival : entries.length
    entries[arrival] = entry(
      hash,
      old ? old.key : snapshot(key),
      valueOf(item, old?.value),
      arrival,
    )
    trie = put(trie, entries[arrival], true)
  }
  return table(trie, entries.length, entries.length, entries)
}

/** Written by hand because a generator takes several times as long. */
class TableIterator {
  readonly #entries: readonly Entry[]
  readonly #keysOnly: boolean
  #index = 0

  constructor(state: Table, keysOnly: boolean) {
    this.#entries = inOrder(state)
    this.#keysOnly = keysOnly
  }

  next(): IteratorResult<unknown> {
    const next = this.#entries.at(this.#index++)
    const value = next && (this.#keysOnly ? next.key : [next.key, next.value])
    return { done: next === undefined, value } as IteratorResult<unknown>
  }

  [Symbol.iterator](): this {
    return this
  }
}

const storage: Storage<Table> = {
  empty: /* @__PURE__ */ table(undefined, 0, 0, []),
  size: (state) => state.size,
  get: (state, key) => find(state.trie, hashOf(key), key)?.value,
  insert,
  remove,
  filterMap,
  union,
  collect,
  some: (state, visit) => inOrder(state).some(({ key, value }) => visit(value, key)),
  iterate: (state, keysOnly) => new TableIterator(state, keysOnly),
}

export const assocDictKind = /* @__PURE__ */ defineKind('AssocDict', storage, false)
export const assocSetKind = /* @__PURE__ */ defineKind('AssocSet', storage, true)
