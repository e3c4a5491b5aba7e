import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict, Maybe, SortedSet } from 'katafold/extras'
import type { Rights, Roles } from './exemplar.ts'

const right = fc.constantFrom<string>('read', 'write', 'delete', 'Read')
const rights: fc.Arbitrary<Rights> = fc
  .array(right, { maxLength: 4 })
  .map((names) => SortedSet.fromList(names))
const role = fc.constantFrom<string>('editor', 'janitor', 'guest', 'constructor')
const roles: fc.Arbitrary<Roles> = fc
  .array(fc.tuple(role, rights), { maxLength: 6 })
  .map((pairs) => Dict.fromList(pairs))

const none = SortedSet.empty<string>()
const setsOf = (roles: Roles, assigned: readonly string[]): Rights[] =>
  Arr.filterMap(assigned, (role) => Dict.get(roles, role))
const unite = (sets: readonly Rights[]): Rights =>
  SortedSet.fromList(sets.flatMap((set) => [...set]))

export const rightsOf: Probe<[Roles, string[]]> = {
  input: fc.tuple(roles, fc.array(role, { maxLength: 4 })),
  mistakes: {
    'last-role-only': (roles, assigned) => setsOf(roles, assigned).at(-1) ?? none,
    'every-role-counts': (roles) => unite(Dict.values(roles)),
    'unknown-role-wipes-rights': (roles, assigned) =>
      Arr.foldl(
        assigned,
        none,
        (held, role) =>
          Maybe.map(Dict.get(roles, role), (more) => SortedSet.union(held, more)) ?? none,
      ),
    'rights-stay-empty': () => none,
  },
}

export const isAllowed: Probe<[Rights, Rights]> = {
  input: fc.tuple(rights, rights),
  mistakes: {
    'subset-reversed': (held, needed) => SortedSet.isSubsetOf(held, needed),
    'one-right-is-enough': (held, needed) => !SortedSet.areDisjoint(held, needed),
    'needs-exact-match': (held, needed) => SortedSet.equals(held, needed),
    'refuses-everyone': () => false,
    'compares-sizes': (held, needed) => SortedSet.size(held) >= SortedSet.size(needed),
  },
}

export const missingRights: Probe<[Rights, Rights]> = {
  input: fc.tuple(rights, rights),
  mistakes: {
    'lists-spare-rights': (held, needed) => [...SortedSet.diff(held, needed)],
    'lists-spare-rights-too': (held, needed) => [...SortedSet.symmetricDifference(held, needed)],
    'lists-rights-held': (held, needed) => [...SortedSet.intersect(held, needed)],
    'missing-stays-a-set': (held, needed) => SortedSet.diff(needed, held),
  },
}

export const tokenRights: Probe<[Rights, Rights, Rights]> = {
  input: fc.tuple(rights, rights, rights),
  mistakes: {
    'ignores-blocked': (held, requested) => SortedSet.intersect(held, requested),
    'grants-unheld-rights': (_, requested, blocked) => SortedSet.diff(requested, blocked),
    'held-or-requested': (held, requested, blocked) =>
      SortedSet.diff(SortedSet.union(held, requested), blocked),
    'blocked-minus-granted': (held, requested, blocked) =>
      SortedSet.diff(blocked, SortedSet.intersect(held, requested)),
  },
}

export const changedRights: Probe<[Rights, Rights]> = {
  input: fc.tuple(rights, rights),
  mistakes: {
    'gained-only': (before, after) => SortedSet.diff(after, before),
    'lost-only': (before, after) => SortedSet.diff(before, after),
    'includes-unchanged': (before, after) => SortedSet.union(before, after),
  },
}
