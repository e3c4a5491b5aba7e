import type { ArrRead } from './api/arr-read.ts'
import type { ArrSlices } from './api/arr-slices.ts'
import type { ArrTransform } from './api/arr-transform.ts'
import { arrFunctions } from './core/arr-functions.ts'
import { group } from './core/group.ts'

/** A plain array that is not to be changed. */
export type Arr<Item> = readonly Item[]

export interface ArrFunctions extends ArrSlices, ArrTransform, ArrRead {}

/**
 * Functions for plain arrays. None changes the array it is given.
 *
 * ```ts
 * pipe([3, 1, 2], Arr.sortBy((n) => n), Arr.join(' < '))
 * //--> '1 < 2 < 3'
 * ```
 */
export const Arr: ArrFunctions = /* @__PURE__ */ group<ArrFunctions>('Arr', arrFunctions)
