import { Example, textField } from 'katafold/example'
import { Dict, pipe } from 'katafold/extras'
import { chip, code, css, show, stack, table } from './draw.ts'

const initial = { first: 'Betty Cedd Betty', second: 'Mario Betty Ann Mario' }
const goalsIn = (names: string): Dict<string, number> =>
  Dict.frequencies(names.match(/[^\s,]+/g) ?? [])

function view({ first, second }: typeof initial): Node {
  const [a, b] = [goalsIn(first), goalsIn(second)]
  const rows = Dict.merge(a, b, [] as (Node | string | number)[][], {
    left: (rows, goals, name) => [...rows, [name, goals, '–', chip('left'), goals]],
    both: (rows, x, y, name) => [...rows, [name, x, y, chip('both', 'old'), x + y]],
    right: (rows, goals, name) => [...rows, [name, '–', goals, chip('right'), goals]],
  })
  return stack(
    table(['Player', 'First', 'Second', 'Step', 'Total'], rows),
    code(show(Dict.unionWith(a, b, (x, y) => x + y))),
  )
}

export default pipe(
  Example.configuration(initial, [
    textField('Scorers in the first game', 'first'),
    textField('Scorers in the second game', 'second'),
  ]),
  Example.withTitle('Merging two games'),
  Example.withCustomCss(css),
  Example.application(view),
)
