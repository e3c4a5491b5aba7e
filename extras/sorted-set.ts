import type { SortedSetBasics } from './api/sorted-set-basics.ts'
import type { SortedSetCombine } from './api/sorted-set-combine.ts'
import type { SortedSetTransform } from './api/sorted-set-transform.ts'
import type { Comparable } from './api/types.ts'
import { setFunctions } from './core/set-functions.ts'
import { sortedSetKind } from './core/sorted-storage.ts'

/** An immutable set, lowest item first. */
export interface SortedSet<out Item extends Comparable> extends Iterable<Item> {
  readonly [Symbol.toStringTag]: 'SortedSet'
}

export interface SortedSetFunctions extends SortedSetBasics, SortedSetTransform, SortedSetCombine {}

/**
 * Functions for immutable sets of strings, numbers, or tuples of those.
 *
 * ```ts
 * SortedSet.toList(SortedSet.fromList('banana'))
 * //--> ['a', 'b', 'n']
 * ```
 */
export const SortedSet: SortedSetFunctions = /* @__PURE__ */ setFunctions(sortedSetKind)
