import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'

type Table = Record<string, string[]>
type Pair = readonly [letter: string, score: number]

const table = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...'ABCEQZ'), fc.constantFrom(1, 2, 10, 4)), {
    minLength: 1,
    maxLength: 5,
    selector: ([letter]) => letter,
  })
  .map((pairs): Table => {
    const groups = Dict.groupBy(pairs, ([, score]) => score)
    return Object.fromEntries(Dict.map(groups, (group) => group.map(([letter]) => letter)))
  })

const rows = (old: Table): Pair[][] =>
  Object.entries(old).map(([score, letters]) =>
    letters.map((letter) => [letter.toLowerCase(), Number(score)]),
  )
const eachPair = (
  old: Table,
  change: (pair: Pair) => readonly [string | number, unknown],
): unknown => Object.fromEntries(rows(old).flat().map(change))

export const transform: Probe<[Table]> = {
  input: fc.tuple(table),
  mistakes: {
    'scores-stay-text': (old) => eachPair(old, ([letter, score]) => [letter, `${score}`]),
    'letters-stay-capitals': (old) =>
      eachPair(old, ([letter, score]) => [letter.toUpperCase(), score]),
    'converts-nothing': (old) =>
      eachPair(old, ([letter, score]) => [letter.toUpperCase(), `${score}`]),
    'scores-stay-keys': (old) => eachPair(old, ([letter, score]) => [score, letter]),
    'first-letter-of-each-only': (old) => Object.fromEntries(rows(old).map((row) => row[0])),
    'last-letter-of-each-only': (old) =>
      Object.fromEntries(rows(old).flatMap((row) => row.slice(-1))),
    'last-score-only': (old) => Object.fromEntries(rows(old).slice(-1).flat()),
    'first-score-only': (old) => Object.fromEntries(rows(old)[0]),
    'whole-list-as-key': (old) =>
      Object.fromEntries(rows(old).map((row) => [row.map(([letter]) => letter).join(), row[0][1]])),
    'returns-a-dict': (old) => Dict.fromList(rows(old).flat()),
  },
}
