import { Arr, Dict, pipe } from 'katafold/extras'

type Candidate = string
type Ballot = readonly Candidate[]
type Round = Dict<Candidate, number>
interface Outcome {
  readonly rounds: readonly Round[]
  readonly winners: readonly Candidate[]
}

export const countRound = (ballots: readonly Ballot[], running: readonly Candidate[]): Round =>
  pipe(
    Arr.filterMap(ballots, (ballot) => ballot.find((name) => running.includes(name))),
    Dict.frequencies,
    Dict.union(Dict.fromList(running.map((name) => [name, 0]))),
  )

function count(
  ballots: readonly Ballot[],
  running: readonly Candidate[],
  earlier: Round[],
): Outcome {
  const round = countRound(ballots, running)
  const rounds = [...earlier, round]
  const levels = Dict.toList(Dict.invertAll(round))
  const [most, leaders] = levels[levels.length - 1]
  const others = Dict.values(round).reduce((a, b) => a + b, 0) - most
  if (levels.length === 1 || most > others) return { rounds, winners: [...leaders] }
  return count(
    ballots,
    levels.slice(1).flatMap(([, names]) => [...names]),
    rounds,
  )
}

export const runElection = (
  ballots: readonly Ballot[],
  candidates: readonly Candidate[],
): Outcome => count(ballots, candidates, [])
