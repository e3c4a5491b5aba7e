import { Dict, type Maybe, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { affectedBy, findCycle, planBuild } from '../dependency-order.ts'

const set = (...names: string[]) => SortedSet.fromList(names)
const graph = (needs: Record<string, string[]>) =>
  Dict.map(Dict.fromList(Object.entries(needs)), (names) => set(...names))
const plan = (stages: string[][], blocked: string[] = []) => ({
  stages: stages.map((stage) => set(...stage)),
  blocked: set(...blocked),
})
function fromLowest(cycle: Maybe<readonly string[]>) {
  // A cycle may start at any of its packages.
  const start = cycle?.indexOf(cycle.toSorted()[0])
  return cycle && [...cycle.slice(start), ...cycle.slice(0, start)]
}

const layers = Array.from({ length: 34 }, (_, index) => [`a${index}`, `b${index}`])
const ladder = graph(
  Object.fromEntries(
    layers.flatMap((layer, index) => layer.map((name) => [name, layers[index - 1] ?? []])),
  ),
)

describe('planBuild', () => {
  it('has no stages for an empty graph', () => {
    expect(planBuild(graph({}))).toEqual(plan([]))
  })

  it('blocks a package that needs itself', () => {
    expect(planBuild(graph({ egg: ['egg'] }))).toEqual(plan([], ['egg']))
  })

  it('waits for the latest need, whatever the names', () => {
    expect(planBuild(graph({ a: [''], b: ['a'], c: ['b', 'constructor'] }))).toEqual(
      plan([['', 'constructor'], ['a'], ['b'], ['c']]),
    )
  })

  it('plans a graph with billions of routes', () => {
    expect(planBuild(ladder)).toEqual(plan(layers))
  })
})

describe('findCycle', () => {
  it('finds none in an empty graph', () => {
    expect(findCycle(graph({}))).toBeUndefined()
  })

  it('finds a package that needs itself, whatever its name', () => {
    expect(findCycle(graph({ '': [''] }))).toEqual([''])
  })

  it('looks past packages and needs that lead nowhere', () => {
    const needs = graph({ a: ['b'], x: ['a', 'y', 'z'], y: ['b', 'x', 'z'] })
    expect(fromLowest(findCycle(needs))).toEqual(['x', 'y'])
  })

  it('gives one cycle of several', () => {
    const cycle = findCycle(graph({ a: ['b'], b: ['a', 'c'], c: ['d'], d: ['c'] }))
    expect(['a b', 'c d']).toContain(fromLowest(cycle)?.join(' '))
  })

  it('searches a graph with billions of routes', () => {
    expect(findCycle(ladder)).toBeUndefined()
  })
})

describe('affectedBy', () => {
  it('is empty when nothing changed', () => {
    expect(affectedBy(graph({ app: ['db'] }), set())).toEqual(set())
  })

  it('starts from every changed package', () => {
    expect(affectedBy(graph({ a: ['x'], b: ['y'], c: ['z'] }), set('x', 'y'))).toEqual(
      set('a', 'b', 'x', 'y'),
    )
  })

  it('gets out of a cycle', () => {
    expect(affectedBy(graph({ app: ['hen'], egg: ['hen'], hen: ['egg'] }), set('egg'))).toEqual(
      set('app', 'egg', 'hen'),
    )
  })

  it('follows a graph with billions of routes', () => {
    expect(affectedBy(ladder, set('a0', 'b0'))).toEqual(set(...layers.flat()))
  })

  it('goes on through a package whose name is empty', () => {
    expect(affectedBy(graph({ app: [''], '': ['db'] }), set('db'))).toEqual(set('', 'app', 'db'))
  })
})
