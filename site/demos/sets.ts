import { enumPicker, Example, textField } from 'katafold/example'
import { pipe, SortedSet } from 'katafold/extras'
import { chip, code, css, row, show, stack } from './draw.ts'

const operations = ['union', 'intersect', 'diff', 'symmetricDifference'] as const
type Model = { a: string; b: string; operation: (typeof operations)[number] }

const lettersOf = (text: string): SortedSet<string> => SortedSet.fromList(text.match(/\S/gu) ?? [])

function view(model: Model): Node {
  const [a, b] = [lettersOf(model.a), lettersOf(model.b)]
  const result = SortedSet[model.operation](a, b)
  const marked = (set: SortedSet<string>): Node[] =>
    [...set].map((letter) => chip(letter, SortedSet.member(result, letter) ? 'new' : 'faint'))
  return stack(row('a', marked(a)), row('b', marked(b)), code(show(result)))
}

export default pipe(
  Example.configuration<Model>({ a: 'banana split', b: 'pineapple', operation: 'intersect' }, [
    textField('Letters of a', 'a'),
    textField('Letters of b', 'b'),
    enumPicker('Operation', 'operation', operations),
  ]),
  Example.withTitle('Which letters stay?'),
  Example.withCustomCss(css),
  Example.application(view),
)
