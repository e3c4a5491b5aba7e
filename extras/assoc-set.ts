import type { AssocSetBasics } from './api/assoc-set-basics.ts'
import type { AssocSetCombine } from './api/assoc-set-combine.ts'
import type { AssocSetTransform } from './api/assoc-set-transform.ts'
import { assocSetKind } from './core/hashed-storage.ts'
import { setFunctions } from './core/set-functions.ts'

/** An immutable set with items of any plain shape, in order of first insertion. */
export interface AssocSet<out Item> extends Iterable<Item> {
  readonly [Symbol.toStringTag]: 'AssocSet'
}

export interface AssocSetFunctions extends AssocSetBasics, AssocSetTransform, AssocSetCombine {}

/**
 * Functions for immutable sets whose items are compared by content: records, booleans, Dates and
 * more.
 *
 * ```ts
 * AssocSet.size(AssocSet.fromList([{ x: 1, y: 2 }, { y: 2, x: 1 }]))
 * //--> 1
 * ```
 */
export const AssocSet: AssocSetFunctions = /* @__PURE__ */ setFunctions(assocSetKind)
