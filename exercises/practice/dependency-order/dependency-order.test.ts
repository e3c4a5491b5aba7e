import { Dict, type Maybe, SortedSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { affectedBy, findCycle, planBuild } from './dependency-order.ts'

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

describe('planBuild', () => {
  it('builds each package as early as it can', () => {
    expect(planBuild(graph({ app: ['db', 'log'], db: ['log'], log: [], ui: [] }))).toEqual(
      plan([['log', 'ui'], ['db'], ['app']]),
    )
  })

  it('builds a package that is only named as a need', () => {
    expect(planBuild(graph({ app: ['log'] }))).toEqual(plan([['log'], ['app']]))
  })

  it('blocks a cycle and what needs it, and builds the rest', () => {
    expect(planBuild(graph({ app: ['egg'], egg: ['hen', 'log'], hen: ['egg'], log: [] }))).toEqual(
      plan([['log']], ['app', 'egg', 'hen']),
    )
  })
})

describe('findCycle', () => {
  it('finds none where two routes meet', () => {
    expect(findCycle(graph({ app: ['db', 'ui'], db: ['log'], ui: ['log'] }))).toBeUndefined()
  })

  it('lists a cycle in the direction of its needs', () => {
    expect(fromLowest(findCycle(graph({ a: ['c'], b: ['a'], c: ['b'] })))).toEqual(['a', 'c', 'b'])
  })

  it('leaves out a package that only leads to the cycle', () => {
    expect(fromLowest(findCycle(graph({ app: ['egg'], egg: ['hen'], hen: ['egg'] })))).toEqual([
      'egg',
      'hen',
    ])
  })
})

describe('affectedBy', () => {
  it('follows a change to everything that needs it', () => {
    expect(affectedBy(graph({ app: ['db'], db: ['log'], ui: [] }), set('log'))).toEqual(
      set('app', 'db', 'log'),
    )
  })

  it('spares what the changed package needs', () => {
    expect(affectedBy(graph({ app: ['db', 'ui'], db: ['log'] }), set('db'))).toEqual(
      set('app', 'db'),
    )
  })
})
