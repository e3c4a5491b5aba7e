import { Dict, Maybe } from 'katafold/extras'

export type Flag = { readonly owner: string; readonly rollout: number; readonly lastDay?: number }
/** Keyed by the flag's name. */
export type Flags = Dict<string, Flag>

/** Task 1: without the flags whose last day is before today. */
export function dropExpired(flags: Flags, today: number): Flags {
  return Dict.removeWhen(flags, ({ lastDay }) => lastDay !== undefined && lastDay < today)
}

/** Task 2: without the named flags. */
export function retire(flags: Flags, names: readonly string[]): Flags {
  return Dict.removeMany(flags, names)
}

/** Task 3: the allowed flags, and no others. */
export function forBrowser(flags: Flags, allowed: readonly string[]): Flags {
  return Dict.keepOnly(flags, allowed)
}

/** Task 4: the days from today to the last day, for each flag that has one. */
export function daysLeft(flags: Flags, today: number): Dict<string, number> {
  return Dict.filterMap(flags, ({ lastDay }) => Maybe.map(lastDay, (day) => day - today))
}

/** Task 5: whether some flag is above 0 percent and below 100. */
export function isRollingOut(flags: Flags): boolean {
  return Dict.any(flags, ({ rollout }) => rollout > 0 && rollout < 100)
}

/** Task 6: the name of the owner's first flag at 100 percent. */
export function nextCleanup(flags: Flags, owner: string): Maybe<string> {
  const entry = Dict.find(flags, (flag) => flag.owner === owner && flag.rollout === 100)
  return entry?.[0]
}
