import { Arr, AssocSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { parse, render, step, type World } from '../game-of-life.ts'

const world = (...cells: [x: number, y: number][]) =>
  AssocSet.fromList(cells.map(([x, y]) => ({ x, y })))
const inOrder = (cells: World) =>
  AssocSet.fromList(Arr.sortBy(AssocSet.toList(cells), ({ x, y }) => [y, x]))

describe('parse', () => {
  it('finds no cells in an empty picture', () => {
    expect(parse([])).toEqual(world())
    expect(parse(['..', ''])).toEqual(world())
  })

  it('counts empty rows, and reads rows that are longer than the first', () => {
    expect(inOrder(parse(['.', '', '.#.#']))).toEqual(world([1, 2], [3, 2]))
  })
})

describe('render', () => {
  it('has no rows for an empty world', () => {
    expect(render(world())).toEqual([])
  })

  it('draws a single cell, wherever it is', () => {
    expect(render(world([-7, -3]))).toEqual(['#'])
    expect(render(world([7, 3]))).toEqual(['#'])
  })

  it('draws the empty rows between cells, in whatever order the cells come', () => {
    expect(render(world([9, 11], [10, 9]))).toEqual(['.#', '..', '#.'])
  })
})

describe('step', () => {
  it('leaves an empty world empty', () => {
    expect(step(world())).toEqual(world())
  })

  it('lets a cell without any neighbour die', () => {
    expect(step(world([4, 4]))).toEqual(world())
  })

  it('lets a crowded cell die', () => {
    const cross = world([1, 0], [0, 1], [1, 1], [2, 1], [1, 2])
    expect(inOrder(step(cross))).toEqual(
      world([0, 0], [1, 0], [2, 0], [0, 1], [2, 1], [0, 2], [1, 2], [2, 2]),
    )
  })

  it('does not bring a cell with four neighbours to life', () => {
    expect(step(world([0, 0], [2, 0], [0, 2], [2, 2]))).toEqual(world())
  })

  it('moves a glider one place along the diagonal in four steps', () => {
    const glider = world([-1, -2], [0, -1], [-2, 0], [-1, 0], [0, 0])
    expect(inOrder(step(step(step(step(glider)))))).toEqual(
      world([0, -1], [1, 0], [-1, 1], [0, 1], [1, 1]),
    )
  })

  it('handles cells that are millions of places apart', () => {
    const far = 5_000_000
    const before = world([0, 0], [1, 0], [2, 0], [far, far - 1], [far, far], [far, far + 1])
    expect(inOrder(step(before))).toEqual(
      world([1, -1], [1, 0], [1, 1], [far - 1, far], [far, far], [far + 1, far]),
    )
  })
})
