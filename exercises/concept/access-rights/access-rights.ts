import { Arr, Dict, SortedSet, pipe, todo } from 'katafold/extras'

export type Rights = SortedSet<string>
/** Keyed by the role's name. */
export type Roles = Dict<string, Rights>

/** Task 1: every right of every assigned role. */
export function rightsOf(roles: Roles, assigned: readonly string[]): Rights {
  return todo()
}

/** Task 2: whether every needed right is held. */
export function isAllowed(held: Rights, needed: Rights): boolean {
  return todo()
}

/** Task 3: the needed rights that are not held, in order. */
export function missingRights(held: Rights, needed: Rights): readonly string[] {
  return todo()
}

/** Task 4: the rights that are held and requested, except the blocked ones. */
export function tokenRights(held: Rights, requested: Rights, blocked: Rights): Rights {
  return todo()
}

/** Task 5: the rights that were gained or lost. */
export function changedRights(before: Rights, after: Rights): Rights {
  return todo()
}
