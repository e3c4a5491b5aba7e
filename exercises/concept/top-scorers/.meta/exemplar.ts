import { Arr, Dict, pipe } from 'katafold/extras'

export type PlayerName = string
export type GoalCounts = Dict<PlayerName, number>

/** Task 1: one more goal for the player. */
export function updateGoalCountForPlayer(goals: GoalCounts, player: PlayerName): GoalCounts {
  return Dict.update(goals, player, (count) => (count ?? 0) + 1)
}

/** Task 2: a list with one name for each goal, as a scoreboard. */
export function aggregateScorers(players: readonly PlayerName[]): GoalCounts {
  return Arr.foldl(players, Dict.empty<PlayerName, number>(), updateGoalCountForPlayer)
}

/** Task 3: the players with at least `threshold` goals. */
export function removeInsignificantPlayers(goals: GoalCounts, threshold: number): GoalCounts {
  return Dict.filter(goals, (count) => count >= threshold)
}

/** Task 4: the player's count set to 0. */
export function resetPlayerGoalCount(goals: GoalCounts, player: PlayerName): GoalCounts {
  return Dict.insert(goals, player, 0)
}

/** Task 5: one player, as in 'Betty: 2'. */
export function formatPlayer(goals: GoalCounts, player: PlayerName): string {
  return `${player}: ${Dict.get(goals, player) ?? 0}`
}

/** Task 6: every player, as in 'Betty: 2, Cedd: 1'. */
export function formatPlayers(goals: GoalCounts): string {
  return pipe(
    Dict.keys(goals),
    Arr.map((player) => formatPlayer(goals, player)),
    Arr.join(', '),
  )
}

/** Task 7: everyone from both games, with their goals added up. */
export function combineGames(first: GoalCounts, second: GoalCounts): GoalCounts {
  return Dict.unionWith(first, second, (left, right) => left + right)
}
