import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'
import * as reference from './example.ts'
import type { Ballot, Candidate, Outcome, Round } from './example.ts'

type Votes = [Ballot[], Candidate[]]

const names = ['Ann', 'Bo', 'Cy', 'constructor']
const ballots = fc.array(fc.array(fc.constantFrom(...names), { maxLength: 3 }), { maxLength: 10 })
const candidates = fc.oneof(
  { withCrossShrink: true },
  fc.shuffledSubarray(names, { minLength: 1 }),
  fc.shuffledSubarray(names, { minLength: 3 }),
)

const sum = (round: Round): number => Dict.foldl(round, 0, (a, b) => a + b)
const rules = {
  count: reference.countRound,
  wins: (votes: number, round: Round): boolean => votes > sum(round) / 2,
  dropOut: (last: Candidate[]): Candidate[] => last,
}

/** The election with some of its rules changed. */
function elect([ballots, running]: Votes, changed: Partial<typeof rules>): Outcome {
  const { count, wins, dropOut } = { ...rules, ...changed }
  const round = count(ballots, running)
  const winner = Dict.find(round, (votes) => wins(votes, round))
  if (winner) return { rounds: [round], winners: [winner[0]] }
  const last = Dict.keys(Dict.filter(round, (n) => n === Math.min(...Dict.values(round))))
  if (last.length === Dict.size(round)) return { rounds: [round], winners: last }
  const rest = elect([ballots, Dict.keys(Dict.removeMany(round, dropOut(last)))], changed)
  return { ...rest, rounds: [round, ...rest.rounds] }
}

export const countRound: Probe<Votes> = {
  input: fc.tuple(ballots, candidates),
  mistakes: {
    'omits-zero-votes': (...args) => Dict.filter(reference.countRound(...args), (n) => n > 0),
    'first-choice-only': (ballots, running) =>
      reference.countRound(
        ballots.map((ballot) => ballot.slice(0, 1)),
        running,
      ),
    'counts-every-choice': (ballots, running) =>
      reference.countRound(
        ballots.flat().map((name) => [name]),
        running,
      ),
    'follows-order-of-running': (ballots, running) =>
      reference.countRound(
        ballots.map((ballot) => running.filter((name) => ballot.includes(name))),
        running,
      ),
  },
}

export const runElection: Probe<Votes> = {
  input: fc.tuple(ballots, candidates),
  mistakes: {
    'half-is-enough': (...args) => elect(args, { wins: (votes, round) => votes >= sum(round) / 2 }),
    'majority-of-all-ballots': (...args) =>
      elect(args, { wins: (votes) => votes > args[0].length / 2 }),
    'drops-one-at-a-time': (...args) => elect(args, { dropOut: (last) => last.slice(0, 1) }),
    'omits-last-round': (...args) => {
      const { rounds, winners } = reference.runElection(...args)
      return { rounds: rounds.slice(0, -1), winners }
    },
    'rounds-reversed': (...args) => {
      const { rounds, winners } = reference.runElection(...args)
      return { rounds: rounds.toReversed(), winners }
    },
    'winners-in-given-order': (ballots, candidates) => {
      const { rounds, winners } = reference.runElection(ballots, candidates)
      return { rounds, winners: candidates.filter((name) => winners.includes(name)) }
    },
  },
}
