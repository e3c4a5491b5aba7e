import type { DictBuild } from './api/dict-build.ts'
import type { DictCombine } from './api/dict-combine.ts'
import type { DictEdit } from './api/dict-edit.ts'
import type { DictRead } from './api/dict-read.ts'
import type { DictTransform } from './api/dict-transform.ts'
import type { Comparable } from './api/types.ts'
import { dictFunctions } from './core/dict-functions.ts'
import { dictKind, sortedSetKind } from './core/sorted-storage.ts'

/** An immutable dictionary, ordered by key. */
export interface Dict<out Key extends Comparable, out Value> extends Iterable<[Key, Value]> {
  readonly [Symbol.toStringTag]: 'Dict'
}

export interface DictFunctions extends DictBuild, DictRead, DictEdit, DictTransform, DictCombine {}

/**
 * Functions for immutable dictionaries whose keys are strings, numbers, or tuples of those.
 *
 * ```ts
 * const goals = Dict.fromList([['Bo', 5]])
 * pipe(goals, Dict.insert('Ann', 2), Dict.toList)
 * //--> [['Ann', 2], ['Bo', 5]]
 * ```
 */
export const Dict: DictFunctions = /* @__PURE__ */ dictFunctions(dictKind, sortedSetKind, false)
