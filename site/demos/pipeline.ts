import { Example, intSlider, textField } from 'katafold/example'
import { Arr, pipe } from 'katafold/extras'
import { code, css, row, stack } from './draw.ts'

const initial = { text: 'small steps make a long road', least: 4 }

function view({ text, least }: typeof initial): Node {
  const rows: Node[] = []
  const watch = (label: string) => (words: string[]) => {
    rows.push(row(code(label), words))
    return words
  }
  pipe(
    text.split(' ').filter((word) => word !== ''),
    watch('words'),
    Arr.filter((word) => word.length >= least),
    watch(`Arr.filter(length >= ${least})`),
    Arr.sortBy((word) => word),
    watch('Arr.sortBy(itself)'),
    Arr.map((word) => word.toUpperCase()),
    watch('Arr.map(upper case)'),
  )
  return stack(...rows)
}

export default pipe(
  Example.configuration(initial, [
    textField('Words', 'text'),
    intSlider('Shortest word', 'least', { min: 1, max: 8 }),
  ]),
  Example.withTitle('The value between the steps'),
  Example.withCustomCss(css),
  Example.application(view),
)
