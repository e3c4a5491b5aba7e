import { describe, expect, it } from 'vitest'
import { digest, failedPaths, listPaths, slowerThan, slowest } from '../log-digest.ts'

const entry = (path: string, status: number, ms: number) => Object.freeze({ path, status, ms })
const home = entry('/home', 200, 40)
const pay = entry('/pay', 503, 900)
const cart = entry('/cart', 404, 120)
const payAgain = entry('/pay', 500, 300)
const log = Object.freeze([home, pay, cart, payAgain])

describe('failedPaths', () => {
  it('accepts an empty log', () => {
    expect(failedPaths([])).toEqual([])
  })

  it('begins at 500 exactly', () => {
    expect(failedPaths([entry('/a', 499, 1), entry('/b', 500, 1), entry('/c', 599, 1)])).toEqual([
      '/b',
      '/c',
    ])
  })

  it("keeps the log's order", () => {
    expect(failedPaths([pay, entry('/api', 502, 5), payAgain])).toEqual(['/pay', '/api', '/pay'])
  })
})

describe('slowest', () => {
  it('gives nothing for a count of 0', () => {
    expect(slowest(log, 0)).toEqual([])
  })

  it('gives every entry when there are fewer than asked for', () => {
    expect(slowest([home, cart], 5)).toEqual(['/cart 120ms', '/home 40ms'])
    expect(slowest([], 2)).toEqual([])
  })

  it('compares times as numbers', () => {
    expect(slowest([pay, entry('/api', 200, 1000), entry('/up', 200, 0)], 3)).toEqual([
      '/api 1000ms',
      '/pay 900ms',
      '/up 0ms',
    ])
  })

  it('finds the slowest at the end of a long log', () => {
    const long = Array.from({ length: 500 }, (_, ms) => entry('/api', 200, ms))
    expect(slowest(long, 2)).toEqual(['/api 499ms', '/api 498ms'])
  })
})

describe('listPaths', () => {
  it('puts no separator around a single path', () => {
    expect(listPaths([pay, payAgain])).toBe('/pay')
  })

  it('tells a path from a longer one that starts with it', () => {
    expect(listPaths([entry('/payment', 200, 1), pay])).toBe('/pay, /payment')
  })
})

describe('slowerThan', () => {
  it('makes a step that can be used again', () => {
    const step = slowerThan(120)
    expect(step(log)).toEqual([pay, payAgain])
    expect(step([home, pay])).toEqual([pay])
    expect(step([])).toEqual([])
  })

  it('makes steps that each keep their own limit', () => {
    const strict = slowerThan(0)
    const lenient = slowerThan(899)
    expect(strict([entry('/up', 200, 0), home])).toEqual([home])
    expect(lenient(log)).toEqual([pay])
  })
})

describe('digest', () => {
  it('calls an empty log fast', () => {
    expect(digest([], 0)).toBe('All fast')
  })

  it('finds a path that was fast at first', () => {
    expect(digest([home, entry('/home', 200, 41)], 40)).toBe('Slow: /home')
  })
})
