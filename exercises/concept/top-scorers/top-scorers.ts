import { Arr, Dict, Maybe, pipe, todo } from 'katafold/extras'

export type PlayerName = string
export type GoalCounts = Dict<PlayerName, number>

/** Task 1: one more goal for the player. */
export function updateGoalCountForPlayer(goals: GoalCounts, player: PlayerName): GoalCounts {
  return todo()
}

/** Task 2: a list with one name for each goal, as a scoreboard. */
export function aggregateScorers(players: readonly PlayerName[]): GoalCounts {
  return todo()
}

/** Task 3: the players with at least `threshold` goals. */
export function removeInsignificantPlayers(goals: GoalCounts, threshold: number): GoalCounts {
  return todo()
}

/** Task 4: the player's count set to 0. */
export function resetPlayerGoalCount(goals: GoalCounts, player: PlayerName): GoalCounts {
  return todo()
}

/** Task 5: one player, as in 'Betty: 2'. */
export function formatPlayer(goals: GoalCounts, player: PlayerName): string {
  return todo()
}

/** Task 6: every player, as in 'Betty: 2, Cedd: 1'. */
export function formatPlayers(goals: GoalCounts): string {
  return todo()
}

/** Task 7: everyone from both games, with their goals added up. */
export function combineGames(first: GoalCounts, second: GoalCounts): GoalCounts {
  return todo()
}
