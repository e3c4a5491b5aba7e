import { Dict, SortedSet } from 'katafold/extras'

type Package = string
type Graph = Dict<Package, SortedSet<Package>>
interface Plan {
  readonly stages: readonly SortedSet<Package>[]
  readonly blocked: SortedSet<Package>
}

function usersByNeed(graph: Graph): Map<Package, Package[]> {
  const users = new Map<Package, Package[]>(Dict.keys(graph).map((name) => [name, []]))
  for (const [name, needs] of graph) {
    for (const need of needs) {
      const known = users.get(need)
      if (known) known.push(name)
      else users.set(need, [name])
    }
  }
  return users
}

export function planBuild(graph: Graph): Plan {
  const users = usersByNeed(graph)
  const unmet = new Map(Dict.map(graph, (needs) => SortedSet.size(needs)))
  const stages: SortedSet<Package>[] = []
  let ready = [...users.keys()].filter((name) => !unmet.get(name))
  while (ready.length > 0) {
    stages.push(SortedSet.fromList(ready))
    const freed = ready.flatMap((name) => users.get(name) ?? [])
    ready = []
    for (const name of freed) {
      const left = (unmet.get(name) ?? 0) - 1
      unmet.set(name, left)
      if (left === 0) ready.push(name)
    }
  }
  return { stages, blocked: SortedSet.fromList(Dict.keys(graph).filter((name) => unmet.get(name))) }
}

export function findCycle(graph: Graph): Package[] | undefined {
  const { blocked } = planBuild(graph)
  const trail: Package[] = []
  let name = SortedSet.toList(blocked).at(-1)
  while (name !== undefined) {
    if (trail.includes(name)) return trail.slice(trail.indexOf(name))
    trail.push(name)
    name = [...(Dict.get(graph, name) ?? [])].find((need) => SortedSet.member(blocked, need))
  }
  return undefined
}

export function affectedBy(graph: Graph, changed: SortedSet<Package>): SortedSet<Package> {
  const users = usersByNeed(graph)
  // A loop over a Set also visits the items that are added on the way.
  const affected = new Set(changed)
  for (const name of affected) users.get(name)?.forEach((user) => affected.add(user))
  return SortedSet.fromList(affected)
}
