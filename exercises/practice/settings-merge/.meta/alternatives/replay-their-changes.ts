import { Dict, type Maybe } from 'katafold/extras'

type Setting = string | number | boolean | null | Section
type Section = Dict<string, Setting>
type Path = readonly string[]
interface Merge {
  readonly merged: Section
  readonly conflicts: readonly Path[]
}

const isSection = (setting: Maybe<Setting>): setting is Section =>
  setting !== null && typeof setting === 'object'

export const changedPaths = (base: Section, edited: Section): readonly Path[] =>
  Dict.merge(base, edited, [] as Path[], {
    left: (paths, _, key) => [...paths, [key]],
    right: (paths, _, key) => [...paths, [key]],
    both: (paths, before, after, key) => {
      if (!isSection(before) || !isSection(after))
        return before === after ? paths : [...paths, [key]]
      return [...paths, ...changedPaths(before, after).map((path) => [key, ...path])]
    },
  })

const changedKeys = (a: Section, b: Section): Set<string> =>
  new Set(changedPaths(a, b).map(([key]) => key))

export function mergeSettings(base: Section, ours: Section, theirs: Section): Merge {
  const ourKeys = changedKeys(base, ours)
  const replay = ({ merged, conflicts }: Merge, key: string): Merge => {
    const [old, mine, other] = [base, ours, theirs].map((side) => Dict.get(side, key))
    if (!ourKeys.has(key)) return { merged: Dict.update(merged, key, () => other), conflicts }
    if (!isSection(mine) || !isSection(other))
      return { merged, conflicts: mine === other ? conflicts : [...conflicts, [key]] }
    const inner = mergeSettings(isSection(old) ? old : Dict.empty(), mine, other)
    return {
      merged: Dict.insert(merged, key, inner.merged),
      conflicts: [...conflicts, ...inner.conflicts.map((path) => [key, ...path])],
    }
  }
  return [...changedKeys(base, theirs)].reduce(replay, { merged: ours, conflicts: [] })
}
