import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict, type Maybe } from 'katafold/extras'
import * as reference from './example.ts'
import type { Merge, Path, Section, Setting } from './example.ts'

type State = Maybe<Setting>
type Sides = [base: Section, ours: Section, theirs: Section]
type States = [base: State, ours: State, theirs: State]

const isSection = (state: State): state is Section => typeof state === 'object' && state !== null
const copy = (state: State): State => (isSection(state) ? Dict.filterMap(state, copy) : state)

const value = fc.constantFrom<State>(1, undefined, 2, undefined, 0, null, false, '')
/** The three versions of a section: key by key, so that a side often leaves a setting alone. */
const sidesOf = (keys: string[], states: fc.Arbitrary<States>): fc.Arbitrary<Sides> =>
  fc.array(fc.tuple(fc.constantFrom(...keys), states), { maxLength: 4 }).map((entries) => {
    const side = (at: number): Section =>
      Dict.filterMap(Dict.fromList(entries), (all) => copy(all[at]))
    return [side(0), side(1), side(2)]
  })
const edited = (states: fc.Arbitrary<States>): fc.Arbitrary<States> =>
  fc.tuple(states, value, fc.nat(7)).map(([[base, ours, theirs], other, choice]) => {
    const choices: States[] = [
      [base, base, theirs],
      [base, ours, base],
      [base, ours, ours],
      [base, base, other],
      [other, ours, theirs],
      [base, other, theirs],
    ]
    return choices[choice] ?? [base, ours, theirs]
  })
const values = edited(fc.tuple(value, value, value))
const nested = (sides: fc.Arbitrary<Sides>): fc.Arbitrary<States> =>
  fc.oneof({ withCrossShrink: true }, values, edited(sides))
const sides = sidesOf(
  ['font', 'theme', 'constructor'],
  nested(sidesOf(['size', 'tab'], nested(sidesOf(['on'], values)))),
)

const at = (section: Section, path: Path): State =>
  path.reduce((state: State, key) => (isSection(state) ? Dict.get(state, key) : undefined), section)
const same = (a: State, b: State): boolean =>
  isSection(a) && isSection(b) ? Dict.equals(a, b) : a === b
const rules = {
  same,
  descends: true,
  agree: same,
  winner: (ours: State, _theirs: State): State => ours,
  stored: (state: State): State => state,
}

/** The merge with some of its rules changed. */
function mergeWith([base, ours, theirs]: Sides, changed: Partial<typeof rules>): Merge {
  const { same, descends, agree, winner, stored } = { ...rules, ...changed }
  const conflicts: Path[] = []
  const merged = Dict.filterMap(Dict.union(ours, theirs), (_, key) => {
    const [b, o, t] = [base, ours, theirs].map((side) => Dict.get(side, key))
    if (agree(o, t) || same(t, b)) return stored(o)
    if (same(o, b)) return stored(t)
    if (descends && isSection(o) && isSection(t)) {
      const inner = mergeWith([isSection(b) ? b : Dict.empty(), o, t], changed)
      conflicts.push(...inner.conflicts.map((path) => [key, ...path]))
      return inner.merged
    }
    conflicts.push([key])
    return stored(winner(o, t))
  })
  return { merged, conflicts }
}

export const changedPaths: Probe<[Section, Section]> = {
  input: sides.map(([base, , theirs]): [Section, Section] => [base, theirs]),
  mistakes: {
    'misses-removals': (base, edited) =>
      reference.changedPaths(base, edited).filter((path) => at(edited, path) !== undefined),
    'misses-additions': (base, edited) =>
      reference.changedPaths(base, edited).filter((path) => at(base, path) !== undefined),
    'stops-at-top-level': (...args) =>
      Arr.uniqueBy(
        reference.changedPaths(...args).map(([key]) => [key]),
        (path) => path,
      ),
    'path-is-last-key': (...args) => reference.changedPaths(...args).map((path) => path.slice(-1)),
    'path-is-reversed': (...args) =>
      reference.changedPaths(...args).map((path) => path.toReversed()),
  },
}

export const mergeSettings: Probe<Sides> = {
  input: sides,
  mistakes: {
    'sections-by-identity': (...sides) => mergeWith(sides, { same: (a, b) => a === b }),
    'sections-conflict-whole': (...sides) => mergeWith(sides, { descends: false }),
    'same-change-conflicts': (...sides) => mergeWith(sides, { agree: () => false }),
    'theirs-wins-conflict': (...sides) => mergeWith(sides, { winner: (_, theirs) => theirs }),
    'loses-falsy-values': (...sides) => mergeWith(sides, { stored: (state) => state || undefined }),
    'loses-null': (...sides) => mergeWith(sides, { stored: (state) => state ?? undefined }),
    'conflict-path-is-last-key': (...sides) => {
      const { merged, conflicts } = reference.mergeSettings(...sides)
      return { merged, conflicts: conflicts.map((path) => path.slice(-1)) }
    },
  },
}
