import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { findSessions, peakLoad } from '../session-windows.ts'

const clicksBy = (user: string, ...times: number[]) => times.map((time) => ({ user, time }))
const session = (start: number, end: number, clicks = 2) => ({ start, end, clicks })

describe('findSessions', () => {
  it('has no users for an empty log', () => {
    expect(findSessions([], 30)).toEqual(Dict.empty())
  })

  it('orders times as numbers', () => {
    expect(findSessions(clicksBy('Ann', 100, 9, 10), 5)).toEqual(
      Dict.singleton('Ann', [session(9, 10, 2), session(100, 100, 1)]),
    )
  })

  it('counts clicks in the same second, even when maxGap is 0', () => {
    expect(findSessions(clicksBy('Ann', 0, 1, 0), 0)).toEqual(
      Dict.singleton('Ann', [session(0, 0, 2), session(1, 1, 1)]),
    )
  })

  it('takes any text as a name', () => {
    expect(findSessions(clicksBy('constructor', 1, 2), 5)).toEqual(
      Dict.singleton('constructor', [session(1, 2, 2)]),
    )
  })

  it('handles a long log', () => {
    const starts = Array.from({ length: 300 }, (_, index) => index * 100)
    const log = starts.flatMap((start) => clicksBy('Ann', start, start + 10)).reverse()
    expect(findSessions(log, 10)).toEqual(
      Dict.singleton(
        'Ann',
        starts.map((start) => session(start, start + 10)),
      ),
    )
  })

  it('keeps a user whose name is empty', () => {
    expect(findSessions(clicksBy('', 0, 1), 5)).toEqual(Dict.singleton('', [session(0, 1)]))
  })
})

describe('peakLoad', () => {
  it('is 0 without sessions', () => {
    expect(peakLoad([])).toEqual(0)
  })

  it('counts sessions of one second, and equal sessions', () => {
    expect(peakLoad([session(0, 0), session(0, 0), session(0, 0), session(5, 5)])).toBe(3)
  })

  it('forgets a session once it has closed', () => {
    expect(peakLoad([session(0, 1), session(5, 9), session(6, 9)])).toBe(2)
  })

  it('takes the sessions in any order', () => {
    expect(peakLoad([session(100, 200), session(10, 12), session(2, 11), session(9, 10)])).toBe(3)
  })

  it('handles sessions that last for years', () => {
    expect(peakLoad([session(0, 4e9), session(3e9, 5e9), session(6e9, 7e9)])).toBe(2)
  })
})
