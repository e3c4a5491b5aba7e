// A hash trie. Each level picks one of 16 slots by the next four bits of a key's hash, so a
// look-up among 100,000 keys takes about five steps, and a change copies about five small arrays.
import { equal } from './equal.ts'

export interface Entry {
  readonly hash: number
  readonly key: unknown
  readonly value: unknown
  /** Counts up as keys are first inserted. */
  readonly arrival: number
}

export type Trie = Entry | Trie[] | undefined

/** Below this depth the hash is used up, and an array simply lists the entries that share it. */
const HASH_BITS = 32

function slotOf(branch: Trie[], shift: number, hash: number, key: unknown): number {
  if (shift < HASH_BITS) return (hash >>> shift) & 15
  const slot = branch.findIndex((entry) => entry && equal((entry as Entry).key, key))
  return slot < 0 ? branch.length : slot
}

export function find(trie: Trie, hash: number, key: unknown): Entry | undefined {
  for (let shift = 0; Array.isArray(trie); shift += 4) trie = trie[slotOf(trie, shift, hash, key)]
  return trie?.hash === hash && equal(trie.key, key) ? trie : undefined
}

/**
 * Adds an entry, or replaces the one that holds the very same key object. `inPlace` is for a trie
 * that nobody else has seen.
 */
export function put(trie: Trie, entry: Entry, inPlace: boolean, shift = 0): Trie {
  let branch: Trie[]
  if (Array.isArray(trie)) {
    branch = inPlace ? trie : trie.slice()
  } else {
    if (!trie || Object.is(trie.key, entry.key)) return entry
    branch = Array<Trie>(shift < HASH_BITS ? 16 : 0)
    branch[slotOf(branch, shift, trie.hash, trie.key)] = trie
  }
  const slot = slotOf(branch, shift, entry.hash, entry.key)
  branch[slot] = put(branch[slot], entry, inPlace, shift + 4)
  return branch
}

/** Takes out an entry that `find` gave. */
export function drop(trie: Trie, entry: Entry, shift = 0): Trie {
  if (!Array.isArray(trie)) return undefined
  if (shift >= HASH_BITS) {
    const others = trie.filter((other) => other !== entry)
    return others.length > 1 ? others : others[0]
  }
  const branch = trie.slice()
  const slot = slotOf(branch, shift, entry.hash, entry.key)
  branch[slot] = drop(branch[slot], entry, shift + 4)
  // A branch that is down to one entry gives way to it.
  let only: Trie
  for (const child of branch) {
    if (child === undefined) continue
    if (only || Array.isArray(child)) return branch
    only = child
  }
  return only
}

export function forEach(trie: Trie, visit: (entry: Entry) => void): void {
  if (!Array.isArray(trie)) return trie && visit(trie)
  for (const child of trie) if (child !== undefined) forEach(child, visit)
}
