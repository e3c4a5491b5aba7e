import { Example, intSlider, textField } from 'katafold/example'
import { Arr, pipe } from 'katafold/extras'
import { chip, code, css, row, show, stack } from './draw.ts'

const letters = ['a', 'b', 'c', 'd', 'e', 'f']
const initial = { start: 2, count: 2, insert: 'X Y Z' }

function view({ start, count, insert }: typeof initial): Node {
  const words = insert.split(' ').filter((word) => word !== '')
  const coming = words.map((word) => chip(word, 'new'))
  const kept = letters.map((letter) => chip(letter))
  const { removed } = Arr.spliceWithRemoved(letters, start, count, [])
  const before = letters.map((item) => chip(item, removed.includes(item) ? 'gone' : 'plain'))
  return stack(
    code(`Arr.splice(letters, ${start}, ${count}, ${show(words)})`),
    row('letters', before),
    row('goes', removed),
    row('comes', words),
    row('result', Arr.splice(kept, start, count, coming)),
  )
}

export default pipe(
  Example.configuration(initial, [
    intSlider('Start', 'start', { min: -8, max: 8 }),
    intSlider('Count', 'count', { min: 0, max: 8 }),
    textField('Insert', 'insert'),
  ]),
  Example.withTitle('What goes and what comes'),
  Example.withCustomCss(css),
  Example.application(view),
)
