import { Example } from 'katafold/example'
import { type Comparable, Dict, pipe } from 'katafold/extras'
import { chip, css, row, show, stack } from './draw.ts'

function view(keys: Comparable[]): Node {
  const given = keys.map((key) => chip(show(key)))
  const ordered = Dict.keys(Dict.frequencies(keys)).map((key) => chip(show(key), 'old'))
  return stack(row('inserted', given), row('Dict.keys', ordered))
}

const versions = ['1.10', '2.0', '1.9', '1.2']

export default pipe(
  Example.tabbed<Comparable[]>('keys', [
    ['Numbers', [10, 9, -1, 100, 2]],
    ['Digits as text', ['10', '9', '-1', '100', '2']],
    ['Names', ['bo', 'Zoe', 'Émile', 'ann', 'Cy']],
    ['Versions as text', versions],
    ['As tuples', versions.map((version) => version.split('.').map(Number))],
  ]),
  Example.withTitle('The order of keys'),
  Example.withCustomCss(css),
  Example.application(view),
)
