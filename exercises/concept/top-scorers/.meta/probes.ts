import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, Dict } from 'katafold/extras'
import type { GoalCounts, PlayerName } from './exemplar.ts'

const usualName = fc.constantFrom('Betty', 'Cedd', 'Ann', 'Ann Marie')
const oddName = fc.constantFrom('ann', '10', '9', 'constructor', 'toString', '__proto__')
const name = fc.oneof({ withCrossShrink: true }, { arbitrary: usualName, weight: 2 }, oddName)
const count = fc.constantFrom(1, 2, 0, 3, 10)
const board: fc.Arbitrary<GoalCounts> = fc
  .array(fc.tuple(name, count), { maxLength: 7 })
  .map((pairs) => Dict.fromList(pairs))

const line = ([player, goals]: readonly [PlayerName, number]): string => `${player}: ${goals}`
const lines = (goals: GoalCounts): string[] => Dict.toList(goals).map(line)
const shown = (pairs: readonly (readonly [PlayerName, number])[]): string =>
  pairs.map(line).join(', ')
const add = (left: number, right: number): number => left + right

export const updateGoalCountForPlayer: Probe<[GoalCounts, PlayerName]> = {
  input: fc.tuple(board, name),
  mistakes: {
    'new-player-starts-at-zero': (goals, player) => Dict.upsert(goals, player, 0, (n) => n + 1),
    'new-player-starts-at-two': (goals, player) => Dict.update(goals, player, (n) => (n ?? 1) + 1),
    'new-player-is-nan': (goals, player) => Dict.upsert(goals, player, NaN, (n) => n + 1),
    'ignores-new-player': (goals, player) => Dict.updateIfExists(goals, player, (n) => n + 1),
    'known-player-unchanged': (goals, player) => Dict.update(goals, player, (n) => n ?? 1),
    'adds-no-goal': (goals, player) => Dict.update(goals, player, (n) => n ?? 0),
    'always-one-goal': (goals, player) => Dict.insert(goals, player, 1),
    'goal-loses-other-players': (goals, player) =>
      Dict.singleton(player, (Dict.get(goals, player) ?? 0) + 1),
  },
}

export const aggregateScorers: Probe<[PlayerName[]]> = {
  input: fc.tuple(fc.array(name, { maxLength: 8 })),
  mistakes: {
    'counts-each-name-once': (players) => Dict.map(Dict.frequencies(players), () => 1),
    'counts-one-short': (players) => Dict.map(Dict.frequencies(players), (n) => n - 1),
    'counts-one-over': (players) => Dict.map(Dict.frequencies(players), (n) => n + 1),
    'keeps-last-goal-only': (players) => Dict.frequencies(players.slice(-1)),
    'keeps-first-goal-only': (players) => Dict.frequencies(players.slice(0, 1)),
    'skips-first-goal': (players) => Dict.frequencies(players.slice(1)),
    'skips-last-goal': (players) => Dict.frequencies(players.slice(0, -1)),
    'scoreboard-stays-empty': () => Dict.empty(),
  },
}

export const removeInsignificantPlayers: Probe<[GoalCounts, number]> = {
  input: fc.tuple(board, fc.constantFrom(2, 1, 0, 3, 4)),
  mistakes: {
    'drops-players-at-threshold': (goals, threshold) => Dict.filter(goals, (n) => n > threshold),
    'keeps-the-insignificant': (goals, threshold) => Dict.filter(goals, (n) => n < threshold),
    'keeps-at-most-threshold': (goals, threshold) => Dict.filter(goals, (n) => n <= threshold),
    'keeps-exact-count-only': (goals, threshold) => Dict.filter(goals, (n) => n === threshold),
    'zeroes-the-insignificant': (goals, threshold) =>
      Dict.map(goals, (n) => (n < threshold ? 0 : n)),
  },
}

export const resetPlayerGoalCount: Probe<[GoalCounts, PlayerName]> = {
  input: fc.tuple(board, name),
  mistakes: {
    'removes-the-player': (goals, player) => Dict.remove(goals, player),
    'reset-skips-absent-player': (goals, player) => Dict.updateIfExists(goals, player, () => 0),
    'reset-keeps-old-count': (goals, player) => Dict.update(goals, player, (n) => n ?? 0),
    'resets-everyone': (goals) => Dict.map(goals, () => 0),
    'reset-loses-other-players': (_goals, player) => Dict.singleton(player, 0),
  },
}

export const formatPlayer: Probe<[GoalCounts, PlayerName]> = {
  input: fc.tuple(board, name),
  mistakes: {
    'prints-undefined': (goals, player) => `${player}: ${Dict.get(goals, player)}`,
    'absent-player-is-blank': (goals, player) =>
      Dict.member(goals, player) ? `${player}: ${Dict.get(goals, player)}` : '',
    'absent-count-is-blank': (goals, player) => `${player}: ${Dict.get(goals, player) ?? ''}`,
    'no-space-after-colon': (goals, player) => `${player}:${Dict.get(goals, player) ?? 0}`,
  },
}

export const formatPlayers: Probe<[GoalCounts]> = {
  input: fc.tuple(board),
  mistakes: {
    'trailing-separator': (goals) =>
      lines(goals)
        .map((text) => `${text}, `)
        .join(''),
    'leading-separator': (goals) =>
      lines(goals)
        .map((text) => `, ${text}`)
        .join(''),
    'no-space-after-comma': (goals) => lines(goals).join(),
    'reverse-order': (goals) => lines(goals).toReversed().join(', '),
    'sorts-the-lines': (goals) => lines(goals).toSorted().join(', '),
    'sorts-by-locale': (goals) =>
      shown(Dict.toList(goals).toSorted(([a], [b]) => a.localeCompare(b))),
    'sorts-by-goals': (goals) => shown(Arr.sortBy(Dict.toList(goals), ([, n]) => -n)),
    'plain-object-order': (goals) => shown(Object.entries(Object.fromEntries(goals))),
    'count-before-name': (goals) =>
      Dict.toList(goals)
        .map(([player, n]) => `${n}: ${player}`)
        .join(', '),
    'hides-players-at-zero': (goals) => lines(Dict.filter(goals, (n) => n > 0)).join(', '),
  },
}

export const combineGames: Probe<[GoalCounts, GoalCounts]> = {
  input: fc.tuple(board, board),
  mistakes: {
    'first-game-wins': (first, second) => Dict.union(first, second),
    'second-game-wins': (first, second) => Dict.union(second, first),
    'best-game-wins': (first, second) => Dict.unionWith(first, second, (a, b) => Math.max(a, b)),
    'loses-second-only-players': (first, second) =>
      Dict.keepOnly(Dict.unionWith(first, second, add), Dict.keys(first)),
    'loses-first-only-players': (first, second) =>
      Dict.keepOnly(Dict.unionWith(first, second, add), Dict.keys(second)),
    'keeps-shared-players-only': (first, second) =>
      Dict.intersect(Dict.unionWith(first, second, add), Dict.intersect(first, second)),
    'second-game-counts-one': (first, second) =>
      Dict.unionWith(
        first,
        Dict.map(second, () => 1),
        add,
      ),
  },
}
