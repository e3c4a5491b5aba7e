import { Dict } from 'katafold/extras'

export type Candidate = string
/** One voter's choices, the favourite first. */
export type Ballot = readonly Candidate[]
/** The votes of each candidate who is still running. */
export type Round = Dict<Candidate, number>

export interface Outcome {
  readonly rounds: readonly Round[]
  readonly winners: readonly Candidate[]
}

/** Each running candidate's votes. */
export function countRound(ballots: readonly Ballot[], running: readonly Candidate[]): Round {
  const piles = Dict.filterGroupBy(ballots, (ballot) =>
    ballot.find((name) => running.includes(name)),
  )
  return Dict.fromList(running.map((name) => [name, Dict.get(piles, name)?.length ?? 0]))
}

/** Every round of the election, and who won. */
export function runElection(ballots: readonly Ballot[], candidates: readonly Candidate[]): Outcome {
  const round = countRound(ballots, candidates)
  const counted = Dict.foldl(round, 0, (sum, votes) => sum + votes)
  const majority = Dict.filter(round, (votes) => votes > counted / 2)
  if (!Dict.isEmpty(majority)) return { rounds: [round], winners: Dict.keys(majority) }

  const fewest = Math.min(...Dict.values(round))
  const remaining = Dict.removeWhen(round, (votes) => votes === fewest)
  if (Dict.isEmpty(remaining)) return { rounds: [round], winners: Dict.keys(round) }

  const { rounds, winners } = runElection(ballots, Dict.keys(remaining))
  return { rounds: [round, ...rounds], winners }
}
