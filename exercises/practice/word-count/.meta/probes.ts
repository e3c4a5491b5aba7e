import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'

const word = fc.constantFrom('go', 'no', 'Go', "won't", 'good', '2', '10', 'constructor')
const written = fc
  .tuple(word, fc.constantFrom('*', '*', '*', "'*'", '*.', '*!', '*:'))
  .map(([word, frame]) => frame.replace('*', word))
const gap = fc.constantFrom(' ', ' ', ',', '\n', ', ', '  ')
const edge = fc.constantFrom('', '', '', ' ')
const text = fc
  .tuple(edge, written, fc.array(fc.tuple(gap, written), { maxLength: 5 }), edge)
  .map((parts) => parts.flat(2).join(''))

const wordPattern = /[a-z0-9]+(?:'[a-z]+)*/gi
const tally = (words: readonly string[]): Map<string, number> => new Map(Dict.frequencies(words))
const found = (text: string, pattern = wordPattern): string[] =>
  text.toLowerCase().match(pattern) ?? []

export const count: Probe<[string]> = {
  input: fc.tuple(text),
  mistakes: {
    'case-matters': (text) => tally(text.match(wordPattern) ?? []),
    'splits-at-spaces-only': (text) => tally(text.toLowerCase().split(' ')),
    'splits-at-whitespace-only': (text) => tally(found(text, /\S+/g)),
    'splits-at-every-symbol': (text) => tally(text.toLowerCase().split(/\W+/)),
    'keeps-punctuation': (text) => tally(found(text, /[^\s,]+/g)),
    'splits-at-apostrophes': (text) => tally(found(text, /\w+/g)),
    'keeps-quotation-marks': (text) => tally(found(text, /[\w']+/g)),
    'drops-apostrophes': (text) => tally(found(text.replaceAll("'", ''))),
    'drops-numbers': (text) => tally(found(text, /[a-z]+(?:'[a-z]+)*/g)),
    'counts-an-empty-word': (text) => tally(text.toLowerCase().split(/(?:[^\w']|\B'|'\B)+/)),
    'counts-each-word-once': (text) => tally([...new Set(found(text))]),
    'returns-a-dict': (text) => Dict.frequencies(found(text)),
    'returns-a-plain-object': (text) => Object.fromEntries(tally(found(text))),
  },
}
