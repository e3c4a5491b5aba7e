import { Dict, SortedSet } from 'katafold/extras'

type Rights = SortedSet<string>

export function rightsOf(roles: Dict<string, Rights>, assigned: readonly string[]): Rights {
  const found = new Set<string>()
  for (const [role, rights] of roles) {
    if (!assigned.includes(role)) continue
    for (const right of rights) found.add(right)
  }
  return SortedSet.fromList(found)
}

export function isAllowed(held: Rights, needed: Rights): boolean {
  return new Set(held).isSupersetOf(new Set(needed))
}

export function missingRights(held: Rights, needed: Rights): string[] {
  const missing = new Set(needed)
  for (const right of held) missing.delete(right)
  return [...missing]
}

export function tokenRights(held: Rights, requested: Rights, blocked: Rights): Rights {
  return SortedSet.fromList(
    new Set(held).intersection(new Set(requested)).difference(new Set(blocked)),
  )
}

export function changedRights(before: Rights, after: Rights): Rights {
  return SortedSet.fromList([...missingRights(before, after), ...missingRights(after, before)])
}
