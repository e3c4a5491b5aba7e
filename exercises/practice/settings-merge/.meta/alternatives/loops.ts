import { Dict, type Maybe } from 'katafold/extras'

type Setting = string | number | boolean | null | Section
type Section = Dict<string, Setting>
type Path = readonly string[]
interface Merge {
  readonly merged: Section
  readonly conflicts: readonly Path[]
}

function asSection(setting: Maybe<Setting>): Maybe<Section> {
  return typeof setting === 'object' && setting !== null ? setting : undefined
}

function keysOf(...sections: Section[]): string[] {
  return [...new Set(sections.flatMap((section) => Dict.keys(section)))].sort()
}

function* differences(a: Maybe<Setting>, b: Maybe<Setting>, path: Path): Generator<Path> {
  const [left, right] = [asSection(a), asSection(b)]
  if (left && right) {
    for (const key of keysOf(left, right))
      yield* differences(Dict.get(left, key), Dict.get(right, key), [...path, key])
  } else if (a !== b) yield path
}

export function changedPaths(base: Section, edited: Section): Path[] {
  return [...differences(base, edited, [])]
}

export function mergeSettings(base: Section, ours: Section, theirs: Section): Merge {
  const conflicts: Path[] = []
  const differ = (a: Maybe<Setting>, b: Maybe<Setting>): boolean =>
    !differences(a, b, []).next().done

  function visit(sides: Section[], path: Path): Section {
    const entries: [string, Setting][] = []
    for (const key of keysOf(...sides)) {
      const [old, mine, other] = sides.map((side) => Dict.get(side, key))
      const [left, right] = [asSection(mine), asSection(other)]
      let value = mine
      if (left && right)
        value = visit([asSection(old) ?? Dict.empty(), left, right], [...path, key])
      else if (!differ(mine, old)) value = other
      else if (differ(other, old) && differ(mine, other)) conflicts.push([...path, key])
      if (value !== undefined) entries.push([key, value])
    }
    return Dict.fromList(entries)
  }

  return { merged: visit([base, ours, theirs], []), conflicts }
}
