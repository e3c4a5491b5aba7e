import { Arr, AssocSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { parse, render, step, type World } from './game-of-life.ts'

const world = (...cells: [x: number, y: number][]) =>
  AssocSet.fromList(cells.map(([x, y]) => ({ x, y })))
const inOrder = (cells: World) =>
  AssocSet.fromList(Arr.sortBy(AssocSet.toList(cells), ({ x, y }) => [y, x]))

describe('parse', () => {
  it('counts x along a row and y down the rows', () => {
    expect(inOrder(parse(['..#', '#']))).toEqual(world([2, 0], [0, 1]))
  })
})

describe('render', () => {
  it('draws live and dead cells', () => {
    expect(render(world([0, 0], [1, 0], [2, 1]))).toEqual(['##.', '..#'])
  })

  it('starts at the first live row and column', () => {
    expect(render(world([-1, 5], [1, 6]))).toEqual(['#..', '..#'])
  })
})

describe('step', () => {
  it('lets lonely cells die', () => {
    expect(step(world([0, 0], [1, 0]))).toEqual(world())
  })

  it('brings a cell with three neighbours to life', () => {
    expect(inOrder(step(world([0, 0], [1, 0], [0, 1])))).toEqual(
      world([0, 0], [1, 0], [0, 1], [1, 1]),
    )
  })

  it('turns a row of three into a column', () => {
    expect(inOrder(step(world([0, 0], [1, 0], [2, 0])))).toEqual(world([1, -1], [1, 0], [1, 1]))
  })
})
