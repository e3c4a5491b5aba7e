import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict } from 'katafold/extras'
import * as reference from './example.ts'
import type { Click, Session, User } from './example.ts'

const click: fc.Arbitrary<Click> = fc
  .tuple(fc.constantFrom('Ann', 'Ann', 'Bo', 'constructor'), fc.nat(12))
  .map(([user, time]) => ({ user, time }))
const session: fc.Arbitrary<Session> = fc
  .tuple(fc.nat(12), fc.nat(4))
  .map(([start, length]) => ({ start, end: start + length, clicks: length === 0 ? 1 : 2 }))

const byTime = (log: Click[]): Click[] => Arr.sortBy(log, (click) => click.time)
/** Cuts each user's clicks, in the order given, wherever `joins` says no. */
const cut = (
  log: Click[],
  joins: (time: number, latest: Session) => boolean,
): Dict<User, Session[]> =>
  Dict.map(
    Dict.groupBy(log, (click) => click.user),
    (clicks) =>
      Arr.foldl(clicks, [], (sessions: Session[], { time }) => {
        const latest = Arr.last(sessions)
        return latest && joins(time, latest)
          ? sessions.with(-1, { ...latest, end: time, clicks: latest.clicks + 1 })
          : [...sessions, { start: time, end: time, clicks: 1 }]
      }),
  )
const busiest = (sessions: Session[], counts: (a: Session, b: Session) => boolean): number =>
  Math.max(0, ...sessions.map((a) => sessions.filter((b) => counts(a, b)).length))

export const findSessions: Probe<[Click[], number]> = {
  input: fc.tuple(fc.array(click, { maxLength: 10 }), fc.constantFrom(2, 1, 3, 0, 5)),
  mistakes: {
    'splits-at-max-gap': (log, maxGap) => cut(byTime(log), (time, { end }) => time - end < maxGap),
    'gap-from-session-start': (log, maxGap) =>
      cut(byTime(log), (time, { start }) => time - start <= maxGap),
    'trusts-log-order': (log, maxGap) => cut(log, (time, { end }) => time - end <= maxGap),
    'sorts-times-as-text': (log, maxGap) =>
      cut(
        Arr.sortBy(log, ({ time }) => String(time)),
        (time, { end }) => time - end <= maxGap,
      ),
    'loses-last-session': (...args) =>
      Dict.map(reference.findSessions(...args), (sessions) => sessions.slice(0, -1)),
    'latest-session-first': (...args) =>
      Dict.map(reference.findSessions(...args), (sessions) => sessions.toReversed()),
    'merges-equal-clicks': (log, maxGap) =>
      reference.findSessions(
        Arr.uniqueBy(log, (click) => click),
        maxGap,
      ),
  },
}

export const peakLoad: Probe<[Session[]]> = {
  input: fc.tuple(fc.array(session, { maxLength: 6 })),
  mistakes: {
    'closes-a-second-early': (sessions) =>
      busiest(sessions, (a, b) => b.start <= a.start && a.start < b.end),
    'closes-a-second-late': (sessions) =>
      busiest(sessions, (a, b) => b.start <= a.start && a.start <= b.end + 1),
    'counts-overlaps-of-one-session': (sessions) =>
      busiest(sessions, (a, b) => b.start <= a.end && a.start <= b.end),
    'empty-peak-is-infinite': (sessions) => reference.peakLoad(sessions) || -Infinity,
  },
}
