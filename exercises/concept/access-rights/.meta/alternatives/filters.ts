import { Dict, SortedSet } from 'katafold/extras'

type Rights = SortedSet<string>

export const rightsOf = (roles: Dict<string, Rights>, assigned: readonly string[]): Rights =>
  SortedSet.concatMap(SortedSet.fromList(assigned), (role) => Dict.get(roles, role) ?? [])

export const isAllowed = (held: Rights, needed: Rights): boolean =>
  missingRights(held, needed).length === 0

export const missingRights = (held: Rights, needed: Rights): string[] =>
  [...needed].filter((right) => !SortedSet.member(held, right))

export const tokenRights = (held: Rights, requested: Rights, blocked: Rights): Rights =>
  SortedSet.filter(
    requested,
    (right) => SortedSet.member(held, right) && !SortedSet.member(blocked, right),
  )

export const changedRights = (before: Rights, after: Rights): Rights =>
  SortedSet.foldl(after, before, (changed, right) => SortedSet.toggle(changed, right))
