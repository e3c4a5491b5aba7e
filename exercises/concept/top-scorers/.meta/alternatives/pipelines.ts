import { Arr, Dict, Maybe, pipe } from 'katafold/extras'

type GoalCounts = Dict<string, number>

const line = (player: string, count: number): string => `${player}: ${count}`

export const updateGoalCountForPlayer = (goals: GoalCounts, player: string): GoalCounts =>
  Dict.upsert(goals, player, 1, (count) => count + 1)

export const aggregateScorers = (players: readonly string[]): GoalCounts =>
  Dict.frequencies(players)

export const removeInsignificantPlayers = (goals: GoalCounts, threshold: number): GoalCounts =>
  pipe(
    goals,
    Dict.removeWhen((count) => count < threshold),
  )

export const resetPlayerGoalCount = (goals: GoalCounts, player: string): GoalCounts =>
  pipe(goals, Dict.insert(player, 0))

export const formatPlayer = (goals: GoalCounts, player: string): string =>
  line(player, Maybe.withDefault(Dict.get(goals, player), 0))

export const formatPlayers = (goals: GoalCounts): string =>
  pipe(
    Dict.toList(goals),
    Arr.map(([player, count]) => line(player, count)),
    Arr.join(', '),
  )

export const combineGames = (first: GoalCounts, second: GoalCounts): GoalCounts =>
  Dict.merge(first, second, Dict.empty<string, number>(), {
    left: (total, count, player) => Dict.insert(total, player, count),
    both: (total, left, right, player) => Dict.insert(total, player, left + right),
    right: (total, count, player) => Dict.insert(total, player, count),
  })
