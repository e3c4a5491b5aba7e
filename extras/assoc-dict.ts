import type { AssocDictBuild } from './api/assoc-dict-build.ts'
import type { AssocDictCombine } from './api/assoc-dict-combine.ts'
import type { AssocDictEdit } from './api/assoc-dict-edit.ts'
import type { AssocDictRead } from './api/assoc-dict-read.ts'
import type { AssocDictTransform } from './api/assoc-dict-transform.ts'
import { dictFunctions } from './core/dict-functions.ts'
import { assocDictKind, assocSetKind } from './core/hashed-storage.ts'

/** An immutable dictionary with keys of any plain shape, in order of first insertion. */
export interface AssocDict<out Key, out Value> extends Iterable<[Key, Value]> {
  readonly [Symbol.toStringTag]: 'AssocDict'
}

export interface AssocDictFunctions
  extends AssocDictBuild, AssocDictRead, AssocDictEdit, AssocDictTransform, AssocDictCombine {}

/**
 * Functions for immutable dictionaries whose keys are compared by content: records, booleans,
 * Dates and more.
 *
 * ```ts
 * AssocDict.get(AssocDict.singleton({ x: 1, y: 2 }, 'rook'), { y: 2, x: 1 })
 * //--> 'rook'
 * ```
 */
export const AssocDict: AssocDictFunctions = /* @__PURE__ */ dictFunctions(
  assocDictKind,
  assocSetKind,
  true,
)
