import { AssocDict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { colorAt, move, outline, paint, tileCounts, type Point } from './pixel-canvas.ts'

const at = (x: number, y: number) => ({ x, y })
const drawing = (...pixels: [x: number, y: number, color: string][]) =>
  AssocDict.fromList(pixels.map(([x, y, color]) => [at(x, y), color] as const))
const inOrder = (points: Iterable<Point>) => [...points].sort((a, b) => a.x - b.x || a.y - b.y)
const canvas = drawing([1, 0, 'red'], [0, 0, 'blue'])

describe('paint', () => {
  it('adds new pixels at the end, in order', () => {
    expect(paint(canvas, [at(5, 5), at(2, 2)], 'green')).toEqual(
      drawing([1, 0, 'red'], [0, 0, 'blue'], [5, 5, 'green'], [2, 2, 'green']),
    )
  })

  it('repaints a pixel in its place', () => {
    expect(paint(canvas, [at(1, 0)], 'green')).toEqual(drawing([1, 0, 'green'], [0, 0, 'blue']))
  })
})

describe('colorAt', () => {
  it('finds a pixel by an equal point', () => {
    expect(colorAt(canvas, at(1, 0))).toBe('red')
  })

  it('gives white where nothing was painted', () => {
    expect(colorAt(canvas, at(0, 1))).toBe('white')
  })
})

describe('move', () => {
  it('moves every pixel, and keeps colours and order', () => {
    expect(move(canvas, at(3, -2))).toEqual(drawing([4, -2, 'red'], [3, -2, 'blue']))
  })

  it('moves a pixel to where another one was', () => {
    expect(move(canvas, at(-1, 0))).toEqual(drawing([0, 0, 'red'], [-1, 0, 'blue']))
  })
})

describe('tileCounts', () => {
  it('counts the pixels that share a tile', () => {
    expect(tileCounts(canvas, 2)).toEqual(AssocDict.singleton({ column: 0, row: 0 }, 2))
  })

  it('rounds down, below 0 too', () => {
    expect(tileCounts(drawing([-1, 15, 'red']), 8)).toEqual(
      AssocDict.singleton({ column: -1, row: 1 }, 1),
    )
  })
})

describe('outline', () => {
  it('surrounds a pixel on four sides', () => {
    expect(inOrder(outline(drawing([5, 2, 'red'])))).toEqual([
      at(4, 2),
      at(5, 1),
      at(5, 3),
      at(6, 2),
    ])
  })

  it('leaves out painted points', () => {
    expect(inOrder(outline(canvas))).toEqual([
      at(-1, 0),
      at(0, -1),
      at(0, 1),
      at(1, -1),
      at(1, 1),
      at(2, 0),
    ])
  })
})
