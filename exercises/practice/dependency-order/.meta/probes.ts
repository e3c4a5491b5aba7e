import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict, Maybe, SortedSet } from 'katafold/extras'
import * as reference from './example.ts'
import type { Graph, Package } from './example.ts'

const names = ['app', 'db', 'log', 'ui', 'constructor']
const graphOf = (edges: readonly (readonly Package[])[]): Graph =>
  Dict.map(
    Dict.groupBy(edges, ([name]) => name),
    (group) => SortedSet.fromList(group.flatMap((edge) => edge.slice(1))),
  )
const name = fc.constantFrom(...names)
// Needs that all run one way make no cycle. A few free ones may then close one.
const oneWay = fc.array(fc.subarray(names, { minLength: 1, maxLength: 3 }), { maxLength: 7 })
const free = fc.array(fc.tuple(name, name), { maxLength: 3 })
const graph: fc.Arbitrary<Graph> = fc
  .tuple(oneWay, free, fc.boolean())
  .map(([edges, more, turned]) =>
    graphOf([...edges.map((edge) => (turned ? edge.toReversed() : edge)), ...more]),
  )

const needsOf = (graph: Graph, name: Package): Package[] => [...(Dict.get(graph, name) ?? [])]
const packagesOf = (graph: Graph): SortedSet<Package> =>
  SortedSet.concatMap(SortedSet.fromList(Dict.keys(graph)), (name) => [
    name,
    ...needsOf(graph, name),
  ])
const unlistedIn = (graph: Graph): SortedSet<Package> =>
  SortedSet.filter(packagesOf(graph), (name) => !Dict.member(graph, name))
const reversed = (graph: Graph): Graph =>
  graphOf(
    [...packagesOf(graph)].flatMap((name) => [
      [name],
      ...needsOf(graph, name).map((need) => [need, name]),
    ]),
  )

/** What is wrong with a list as a cycle of the graph, if anything. */
function judge(cycle: Maybe<readonly Package[]>, graph: Graph): string {
  if (cycle === undefined) return 'no cycle'
  if (cycle.length === 0) return 'an empty list'
  if (new Set(cycle).size < cycle.length) return 'a list that names a package twice'
  const isCycle = cycle.every((name, at) =>
    needsOf(graph, name).includes(cycle[(at + 1) % cycle.length]),
  )
  return isCycle ? 'a cycle of the graph' : 'a list in which a package does not need the next'
}

/** A depth-first search that returns its whole trail when it meets a name again. */
function trailToCycle(graph: Graph, names: Package[], trail: Package[]): Maybe<Package[]> {
  for (const name of names) {
    const found = trail.includes(name)
      ? trail
      : trailToCycle(graph, needsOf(graph, name), [...trail, name])
    if (found) return found
  }
  return undefined
}

export const planBuild: Probe<[Graph]> = {
  input: fc.tuple(graph),
  mistakes: {
    'stages-reversed': (graph) => {
      const { stages, blocked } = reference.planBuild(graph)
      return { stages: stages.toReversed(), blocked }
    },
    'unlisted-need-blocks': (graph) => {
      const unlisted = unlistedIn(graph)
      const plan = reference.planBuild(
        Dict.union(graph, graphOf([...unlisted].map((name) => [name, name]))),
      )
      return { ...plan, blocked: SortedSet.diff(plan.blocked, unlisted) }
    },
    'unlisted-need-is-not-built': (graph) =>
      reference.planBuild(Dict.map(graph, (needs) => SortedSet.diff(needs, unlistedIn(graph)))),
    'ends-with-empty-stage': (graph) => {
      const { stages, blocked } = reference.planBuild(graph)
      return { stages: [...stages, SortedSet.empty()], blocked }
    },
    'reports-nothing-blocked': (graph) => ({
      ...reference.planBuild(graph),
      blocked: SortedSet.empty(),
    }),
  },
}

export const findCycle: Probe<[Graph], Maybe<readonly Package[]>> = {
  input: fc.tuple(graph),
  observe: judge,
  mistakes: {
    'repeats-a-package': (graph) =>
      Maybe.map(reference.findCycle(graph), (cycle) => [...cycle, cycle[0]]),
    'keeps-the-way-in': (graph) =>
      reference.findCycle(graph) && trailToCycle(graph, Dict.keys(graph), []),
    'no-cycle-is-empty-list': (graph) => reference.findCycle(graph) ?? [],
    'misses-self-need': (graph) =>
      reference.findCycle(Dict.map(graph, (needs, name) => SortedSet.remove(needs, name))),
  },
}

export const affectedBy: Probe<[Graph, SortedSet<Package>]> = {
  input: fc
    .tuple(graph, fc.array(name, { maxLength: 2 }))
    .map(([graph, changed]): [Graph, SortedSet<Package>] => [
      graph,
      SortedSet.intersect(SortedSet.fromList(changed), packagesOf(graph)),
    ]),
  mistakes: {
    'direct-users-only': (graph, changed) =>
      SortedSet.concatMap(changed, (name) => [name, ...needsOf(reversed(graph), name)]),
    'follows-needs': (graph, changed) => reference.affectedBy(reversed(graph), changed),
    'omits-changed': (graph, changed) =>
      SortedSet.diff(reference.affectedBy(graph, changed), changed),
    'one-pass-in-key-order': (graph, changed) =>
      Dict.foldl(graph, changed, (affected, needs, name) =>
        SortedSet.areDisjoint(needs, affected) ? affected : SortedSet.insert(affected, name),
      ),
  },
}
