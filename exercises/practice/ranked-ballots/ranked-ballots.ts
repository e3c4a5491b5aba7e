import { Dict, todo } from 'katafold/extras'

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
  return todo()
}

/** Every round of the election, and who won. */
export function runElection(ballots: readonly Ballot[], candidates: readonly Candidate[]): Outcome {
  return todo()
}
