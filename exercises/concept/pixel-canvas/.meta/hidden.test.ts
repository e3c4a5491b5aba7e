import { AssocDict, AssocSet } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { colorAt, move, outline, paint, tileCounts } from '../pixel-canvas.ts'

const at = (x: number, y: number) => ({ x, y })
const drawing = (...pixels: [x: number, y: number, color: string][]) =>
  AssocDict.fromList(pixels.map(([x, y, color]) => [at(x, y), color] as const))
const dot = drawing([1, 2, 'red'])

describe('paint', () => {
  it('changes nothing for no points', () => {
    expect(paint(dot, [], 'blue')).toEqual(dot)
  })

  it('stores white, once for a point that is written in two ways', () => {
    expect(paint(dot, [{ y: 2, x: 1 }, at(1, 2)], 'white')).toEqual(drawing([1, 2, 'white']))
  })
})

describe('colorAt', () => {
  it('ignores the order of the fields', () => {
    expect(colorAt(dot, { y: 2, x: 1 })).toBe('red')
  })

  it('needs both coordinates to match', () => {
    expect(colorAt(dot, at(1, 3))).toBe('white')
    expect(colorAt(dot, at(2, 2))).toBe('white')
  })
})

describe('move', () => {
  it('moves an empty canvas', () => {
    expect(move(drawing(), at(1, 1))).toEqual(drawing())
  })

  it('changes nothing for an offset of 0', () => {
    expect(move(dot, at(0, 0))).toEqual(dot)
  })
})

describe('tileCounts', () => {
  it('gives no tiles for an empty canvas', () => {
    expect(tileCounts(drawing(), 1)).toEqual(AssocDict.empty())
  })

  it('lists the tiles as the canvas first reaches them', () => {
    const canvas = drawing([4, -1, 'red'], [3, 0, 'white'], [7, -4, 'blue'])
    expect(AssocDict.toList(tileCounts(canvas, 4))).toEqual([
      [{ column: 1, row: -1 }, 2],
      [{ column: 0, row: 0 }, 1],
    ])
  })
})

describe('outline', () => {
  it('is an empty set for an empty canvas', () => {
    expect(outline(drawing())).toEqual(AssocSet.empty())
  })

  it('holds a point between two pixels once', () => {
    const points = outline(drawing([0, 0, 'red'], [2, 0, 'red']))
    expect(AssocSet.size(points)).toBe(7)
    expect(AssocSet.member(points, at(1, 0))).toBe(true)
  })

  it('counts a white pixel as painted', () => {
    const points = outline(drawing([0, 0, 'red'], [0, 1, 'white']))
    expect(AssocSet.member(points, at(0, 1))).toBe(false)
    expect(AssocSet.member(points, at(0, 2))).toBe(true)
  })
})
