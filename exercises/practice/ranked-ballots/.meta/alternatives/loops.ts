import { Dict } from 'katafold/extras'

type Candidate = string
type Ballot = readonly Candidate[]
type Round = Dict<Candidate, number>
interface Outcome {
  readonly rounds: readonly Round[]
  readonly winners: readonly Candidate[]
}

export function countRound(ballots: readonly Ballot[], running: readonly Candidate[]): Round {
  const votes = new Map(running.map((name) => [name, 0]))
  for (const ballot of ballots) {
    for (const name of ballot) {
      const before = votes.get(name)
      if (before === undefined) continue
      votes.set(name, before + 1)
      break
    }
  }
  return Dict.fromList(votes)
}

export function runElection(ballots: readonly Ballot[], candidates: readonly Candidate[]): Outcome {
  const rounds: Round[] = []
  let running = candidates.toSorted()
  while (true) {
    const round = countRound(ballots, running)
    rounds.push(round)
    const counts = Dict.values(round)
    const [most, fewest] = [Math.max(...counts), Math.min(...counts)]
    if (most === fewest || 2 * most > counts.reduce((a, b) => a + b)) {
      return { rounds, winners: running.filter((name) => Dict.get(round, name) === most) }
    }
    running = running.filter((name) => Dict.get(round, name) !== fewest)
  }
}
