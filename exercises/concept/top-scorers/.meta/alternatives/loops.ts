import { Dict } from 'katafold/extras'

type GoalCounts = Dict<string, number>

function addGoals(goals: GoalCounts, player: string, scored: number): GoalCounts {
  const before = Dict.get(goals, player)
  return Dict.insert(goals, player, before === undefined ? scored : before + scored)
}

export function updateGoalCountForPlayer(goals: GoalCounts, player: string): GoalCounts {
  return addGoals(goals, player, 1)
}

export function aggregateScorers(players: readonly string[]): GoalCounts {
  const counts = new Map<string, number>()
  for (const player of players) counts.set(player, (counts.get(player) ?? 0) + 1)
  return Dict.fromList(counts)
}

export function removeInsignificantPlayers(goals: GoalCounts, threshold: number): GoalCounts {
  let kept = goals
  for (const [player, count] of goals) {
    if (count < threshold) kept = Dict.remove(kept, player)
  }
  return kept
}

export function resetPlayerGoalCount(goals: GoalCounts, player: string): GoalCounts {
  return Dict.fromList([...goals, [player, 0]])
}

export function formatPlayer(goals: GoalCounts, player: string): string {
  return player + ': ' + (Dict.get(goals, player) || 0)
}

export function formatPlayers(goals: GoalCounts): string {
  let text = ''
  for (const [player, count] of goals) {
    if (text !== '') text += ', '
    text += `${player}: ${count}`
  }
  return text
}

export function combineGames(first: GoalCounts, second: GoalCounts): GoalCounts {
  let total = first
  for (const [player, count] of second) total = addGoals(total, player, count)
  return total
}
