import { describe, expect, it } from 'vitest'
import { digest, failedPaths, listPaths, slowerThan, slowest } from './log-digest.ts'

const entry = (path: string, status: number, ms: number) => Object.freeze({ path, status, ms })
const home = entry('/home', 200, 40)
const pay = entry('/pay', 503, 900)
const cart = entry('/cart', 404, 120)
const payAgain = entry('/pay', 500, 300)
const log = Object.freeze([home, pay, cart, payAgain])

describe('failedPaths', () => {
  it('gives a path for each status of 500 or more', () => {
    expect(failedPaths(log)).toEqual(['/pay', '/pay'])
  })

  it('does not count a 404 as a failure', () => {
    expect(failedPaths([home, cart])).toEqual([])
  })
})

describe('slowest', () => {
  it('describes the slowest entries, slowest first', () => {
    expect(slowest(log, 3)).toEqual(['/pay 900ms', '/pay 300ms', '/cart 120ms'])
  })

  it("keeps the log's order for equal times", () => {
    expect(slowest([home, entry('/api', 200, 40)], 2)).toEqual(['/home 40ms', '/api 40ms'])
  })
})

describe('listPaths', () => {
  it('lists each path once, in alphabetical order', () => {
    expect(listPaths(log)).toBe('/cart, /home, /pay')
  })

  it('gives an empty string for an empty log', () => {
    expect(listPaths([])).toBe('')
  })
})

describe('slowerThan', () => {
  it('makes a step that keeps the slow entries', () => {
    const step = slowerThan(100)
    expect(step(log)).toEqual([pay, cart, payAgain])
  })

  it('drops an entry that is exactly at the limit', () => {
    const step = slowerThan(300)
    expect(step(log)).toEqual([pay])
  })
})

describe('digest', () => {
  it('lists the slow paths', () => {
    expect(digest(log, 100)).toBe('Slow: /cart, /pay')
  })

  it('says so when nothing is slow', () => {
    expect(digest(log, 900)).toBe('All fast')
  })
})
