import { accumulatingSpread } from './accumulating-spread.ts'
import { checkBeforeRemove } from './check-before-remove.ts'
import { dictRoundTrip } from './dict-round-trip.ts'
import { explicitAny } from './explicit-any.ts'
import { filterForOne } from './filter-for-one.ts'
import { getThenInsert } from './get-then-insert.ts'
import { leftoverLogging } from './leftover-logging.ts'
import { listForLookup } from './list-for-lookup.ts'
import { loopIsFilter } from './loop-is-filter.ts'
import { loopIsFrequencies } from './loop-is-frequencies.ts'
import { loopIsGroupBy } from './loop-is-group-by.ts'
import { manualSeparator } from './manual-separator.ts'
import { mapForEffect } from './map-for-effect.ts'
import { mapThenFilter } from './map-then-filter.ts'
import { needlessBoolean } from './needless-boolean.ts'
import { needlessCopy } from './needless-copy.ts'
import { needlessLet } from './needless-let.ts'
import { needlessSort } from './needless-sort.ts'
import { nonNullAssertion } from './non-null-assertion.ts'
import { passThroughLambda } from './pass-through-lambda.ts'
import { repeatedLookup } from './repeated-lookup.ts'
import { suppressedError } from './suppressed-error.ts'
import { unusedCode } from './unused-code.ts'
import type { Rule } from './rule.ts'

/** Weightiest first. */
export const generalRules: readonly Rule[] = [
  suppressedError,
  loopIsFrequencies,
  loopIsGroupBy,
  loopIsFilter,
  accumulatingSpread,
  listForLookup,
  getThenInsert,
  dictRoundTrip,
  needlessSort,
  manualSeparator,
  mapForEffect,
  explicitAny,
  repeatedLookup,
  nonNullAssertion,
  checkBeforeRemove,
  mapThenFilter,
  filterForOne,
  needlessCopy,
  leftoverLogging,
  unusedCode,
  needlessBoolean,
  passThroughLambda,
  needlessLet,
]

export const generalRuleIds: readonly string[] = generalRules.map(({ id }) => id)
