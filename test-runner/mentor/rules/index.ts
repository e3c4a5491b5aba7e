import type { Rule } from './rule.ts'

/** Weightiest first. */
export const generalRules: readonly Rule[] = []

export const generalRuleIds: readonly string[] = generalRules.map(({ id }) => id)
