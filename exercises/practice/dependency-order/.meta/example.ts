import { Arr, Dict, type Maybe, SortedSet } from 'katafold/extras'

export type Package = string
/** Each package with the packages that it needs directly. */
export type Graph = Dict<Package, SortedSet<Package>>

export interface Plan {
  readonly stages: readonly SortedSet<Package>[]
  readonly blocked: SortedSet<Package>
}

/** The stages of the build, and the packages that can never be built. */
export function planBuild(graph: Graph): Plan {
  const needed = Dict.values(graph).flatMap((needs) => SortedSet.toList(needs))
  const leaves: Graph = Dict.fromList(needed.map((name) => [name, SortedSet.empty()]))
  return peel(Dict.union(graph, leaves))
}

/** The packages of any one cycle, in order, or `undefined` if there is none. */
export function findCycle(graph: Graph): Maybe<readonly Package[]> {
  const { blocked } = planBuild(graph)
  const next = Dict.filterMap(graph, (needs) =>
    SortedSet.toList(SortedSet.intersect(needs, blocked)).at(0),
  )
  const walk = (trail: readonly Package[], name: Maybe<Package>): Maybe<readonly Package[]> => {
    if (name === undefined) return undefined
    if (trail.includes(name)) return Arr.sliceFrom(trail, trail.indexOf(name))
    return walk([...trail, name], Dict.get(next, name))
  }
  return walk([], Dict.keys(next).at(0))
}

/** The changed packages, and all that need them directly or through others. */
export function affectedBy(graph: Graph, changed: SortedSet<Package>): SortedSet<Package> {
  const users = Dict.removeWhen(graph, (needs) => SortedSet.areDisjoint(needs, changed))
  const affected = SortedSet.union(changed, namesOf(users))
  return SortedSet.size(affected) === SortedSet.size(changed)
    ? affected
    : affectedBy(graph, affected)
}

/** Plans a graph in which every package has an entry. */
function peel(graph: Graph): Plan {
  const [ready, waiting] = Dict.partition(graph, (needs) => SortedSet.isEmpty(needs))
  if (Dict.isEmpty(ready)) return { stages: [], blocked: namesOf(waiting) }
  const stage = namesOf(ready)
  const { stages, blocked } = peel(Dict.map(waiting, (needs) => SortedSet.diff(needs, stage)))
  return { stages: [stage, ...stages], blocked }
}

function namesOf(graph: Graph): SortedSet<Package> {
  return SortedSet.fromList(Dict.keys(graph))
}
