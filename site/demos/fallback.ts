import { Example } from 'katafold/example'
import { Maybe, pipe } from 'katafold/extras'
import { chip, code, css, show, stack, table } from './draw.ts'

function view(value: unknown): Node {
  const line = (source: string, result: unknown): Node[] => [
    code(source),
    chip(show(result), result === value ? 'new' : 'faint'),
  ]
  const lines = [
    line('value || 50', value || 50),
    line('value ?? 50', value ?? 50),
    line('Maybe.withDefault(value, 50)', Maybe.withDefault(value, 50)),
  ]
  return stack(table(['Expression', 'Result'], lines))
}

const values = [0, 7, '', false, null, undefined]
const presets = values.map((value): [string, unknown] => [show(value), value])

export default pipe(
  Example.tabbed('value', presets),
  Example.withTitle('Which values does the fallback replace?'),
  Example.withCustomCss(css),
  Example.application(view),
)
