import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { findSessions, peakLoad } from './session-windows.ts'

const clicksBy = (user: string, ...times: number[]) => times.map((time) => ({ user, time }))
const session = (start: number, end: number, clicks = 2) => ({ start, end, clicks })

describe('findSessions', () => {
  it('makes a session of a single click', () => {
    expect(findSessions(clicksBy('Ann', 5), 30)).toEqual(Dict.singleton('Ann', [session(5, 5, 1)]))
  })

  it('starts a new session after a gap of more than maxGap', () => {
    expect(findSessions(clicksBy('Ann', 0, 30, 61), 30)).toEqual(
      Dict.singleton('Ann', [session(0, 30, 2), session(61, 61, 1)]),
    )
  })

  it('measures each gap from the previous click', () => {
    expect(findSessions(clicksBy('Ann', 0, 20, 40, 60), 30)).toEqual(
      Dict.singleton('Ann', [session(0, 60, 4)]),
    )
  })

  it('keeps users apart, in a log that is out of order', () => {
    const log = [...clicksBy('Bo', 30), ...clicksBy('Ann', 50, 10)]
    expect(findSessions(log, 30)).toEqual(
      Dict.fromList([
        ['Ann', [session(10, 10, 1), session(50, 50, 1)]],
        ['Bo', [session(30, 30, 1)]],
      ]),
    )
  })
})

describe('peakLoad', () => {
  it('is 1 for sessions that follow each other', () => {
    expect(peakLoad([session(0, 10), session(11, 20)])).toBe(1)
  })

  it('counts a session in its last second', () => {
    expect(peakLoad([session(0, 10), session(10, 20)])).toBe(2)
  })

  it('counts only sessions that are open together', () => {
    expect(peakLoad([session(0, 50), session(10, 20), session(30, 40)])).toBe(2)
  })
})
