import { Arr, Dict, type Maybe } from 'katafold/extras'

export type Setting = string | number | boolean | null | Section
export type Section = Dict<string, Setting>
/** The keys that lead to a setting, from the outermost section in. */
export type Path = readonly string[]

export interface Merge {
  readonly merged: Section
  readonly conflicts: readonly Path[]
}

/** The path of every setting that was added, removed or changed. */
export function changedPaths(base: Section, edited: Section): readonly Path[] {
  return keysOfBoth(base, edited).flatMap((key) => {
    const [before, after] = [Dict.get(base, key), Dict.get(edited, key)]
    if (isSection(before) && isSection(after)) return under(key, changedPaths(before, after))
    return before === after ? [] : [[key]]
  })
}

/** The changes of both sides together. Where they conflict, ours is kept. */
export function mergeSettings(base: Section, ours: Section, theirs: Section): Merge {
  const decisions = keysOfBoth(ours, theirs).map((key) => ({
    key,
    ...mergeKey(Dict.get(base, key), Dict.get(ours, key), Dict.get(theirs, key)),
  }))
  return {
    merged: Arr.foldl(decisions, ours, (all, { key, merged }) =>
      Dict.update(all, key, () => merged),
    ),
    conflicts: decisions.flatMap(({ key, conflicts }) => under(key, conflicts)),
  }
}

interface Decision {
  readonly merged: Maybe<Setting>
  /** Paths from this key on: the empty path is the key itself. */
  readonly conflicts: readonly Path[]
}

function mergeKey(base: Maybe<Setting>, ours: Maybe<Setting>, theirs: Maybe<Setting>): Decision {
  if (same(ours, theirs) || same(theirs, base)) return { merged: ours, conflicts: [] }
  if (same(ours, base)) return { merged: theirs, conflicts: [] }
  if (isSection(ours) && isSection(theirs)) {
    return mergeSettings(isSection(base) ? base : Dict.empty(), ours, theirs)
  }
  return { merged: ours, conflicts: [[]] }
}

function same(a: Maybe<Setting>, b: Maybe<Setting>): boolean {
  return isSection(a) && isSection(b) ? Dict.equals(a, b) : a === b
}

function isSection(setting: Maybe<Setting>): setting is Section {
  return typeof setting === 'object' && setting !== null
}

function keysOfBoth(a: Section, b: Section): readonly string[] {
  return Dict.keys(Dict.union(a, b))
}

function under(key: string, paths: readonly Path[]): readonly Path[] {
  return paths.map((path) => [key, ...path])
}
