import { Dict, SortedSet } from 'katafold/extras'

type Package = string
type Graph = Dict<Package, SortedSet<Package>>
interface Plan {
  readonly stages: readonly SortedSet<Package>[]
  readonly blocked: SortedSet<Package>
}

const needsOf = (graph: Graph, name: Package): Package[] => [...(Dict.get(graph, name) ?? [])]

export function planBuild(graph: Graph): Plan {
  const depths = new Map<Package, number>()
  const depthOf = (name: Package): number => {
    const known = depths.get(name)
    if (known !== undefined) return known
    // Meeting this name again before its depth is known means a cycle.
    depths.set(name, Infinity)
    const depth = 1 + Math.max(0, ...needsOf(graph, name).map(depthOf))
    depths.set(name, depth)
    return depth
  }
  Dict.keys(graph).forEach(depthOf)
  const levels = Dict.invertAll(Dict.fromList(depths))
  return {
    stages: Dict.values(Dict.remove(levels, Infinity)),
    blocked: Dict.get(levels, Infinity) ?? SortedSet.empty(),
  }
}

export function findCycle(graph: Graph): Package[] | undefined {
  const cleared = new Set<Package>()
  const search = (names: Package[], trail: Package[]): Package[] | undefined => {
    for (const name of names.toReversed()) {
      if (trail.includes(name)) return trail.slice(trail.indexOf(name))
      if (cleared.has(name)) continue
      const cycle = search(needsOf(graph, name), [...trail, name])
      if (cycle) return cycle
      cleared.add(name)
    }
    return undefined
  }
  return search(Dict.keys(graph), [])
}

export function affectedBy(graph: Graph, changed: SortedSet<Package>): SortedSet<Package> {
  const visit = (seen: SortedSet<Package>, name: Package): SortedSet<Package> => {
    if (SortedSet.member(seen, name)) return seen
    const users = Dict.keys(Dict.filter(graph, (needs) => SortedSet.member(needs, name)))
    return users.reduce(visit, SortedSet.insert(seen, name))
  }
  return SortedSet.foldl(changed, SortedSet.empty<Package>(), visit)
}
