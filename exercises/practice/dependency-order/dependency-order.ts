import { Arr, Dict, Maybe, SortedSet, todo } from 'katafold/extras'

export type Package = string
/** Each package with the packages that it needs directly. */
export type Graph = Dict<Package, SortedSet<Package>>

export interface Plan {
  readonly stages: readonly SortedSet<Package>[]
  readonly blocked: SortedSet<Package>
}

/** The stages of the build, and the packages that can never be built. */
export function planBuild(graph: Graph): Plan {
  return todo()
}

/** The packages of any one cycle, in order, or `undefined` if there is none. */
export function findCycle(graph: Graph): Maybe<readonly Package[]> {
  return todo()
}

/** The changed packages, and all that need them directly or through others. */
export function affectedBy(graph: Graph, changed: SortedSet<Package>): SortedSet<Package> {
  return todo()
}
