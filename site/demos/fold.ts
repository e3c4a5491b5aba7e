import { enumPicker, Example, intSlider } from 'katafold/example'
import { Arr, pipe } from 'katafold/extras'
import { chip, code, css, row, show, stack, table } from './draw.ts'

const digits = [3, 1, 4, 1, 5]
const step = (total: number, digit: number): number => total * 10 + digit
const initial = { steps: 2, fold: 'foldl' as 'foldl' | 'foldr' }

function view({ steps, fold }: typeof initial): Node {
  const seen = fold === 'foldl' ? digits.slice(0, steps) : digits.slice(digits.length - steps)
  const trace: number[][] = []
  const total = Arr[fold](seen, 0, (before, digit) => {
    trace.push([trace.length + 1, before, digit, step(before, digit)])
    return step(before, digit)
  })
  const isSeen = (at: number): boolean => (fold === 'foldl' ? at : digits.length - 1 - at) < steps
  const items = digits.map((digit, at) => chip(digit, isSeen(at) ? 'old' : 'faint'))
  return stack(
    code(`Arr.${fold}(${show(digits)}, 0, (total, digit) => total * 10 + digit)`),
    row('digits', items),
    row('total', [chip(total, 'new')]),
    table(['Step', 'total', 'digit', 'Next total'], trace),
  )
}

export default pipe(
  Example.configuration(initial, [
    intSlider('Steps taken', 'steps', { min: 0, max: digits.length }),
    enumPicker('Direction', 'fold', ['foldl', 'foldr']),
  ]),
  Example.withTitle('A fold, step by step'),
  Example.withCustomCss(css),
  Example.application(view),
)
