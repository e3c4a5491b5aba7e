import fc from 'fast-check'
import type { Probe } from 'katafold'

const word = fc.constantFrom('a', 'b', 'A', 'to', 'Up', 'z', 'if', 'he', 'my', 'dd', 'eve')
const phrase = fc
  .array(fc.tuple(fc.constantFrom('', ' ', '-', ' ', '-'), word), { maxLength: 5 })
  .map((parts) => parts.flat().slice(1).join(''))
const manyGaps = fc
  .array(fc.constantFrom(' ', '-'), { minLength: 2, maxLength: 4 })
  .map((gaps) => 'a' + gaps.map((gap, index) => gap + 'bcde'[index]).join(''))

const allDiffer = (text: string): boolean => new Set(text).size === text.length
const letters = (text: string): string => text.toLowerCase().replace(/[ -]/g, '')

export const isIsogram: Probe<[string]> = {
  input: fc.tuple(
    fc.oneof(
      { withCrossShrink: true },
      { arbitrary: phrase, weight: 3 },
      manyGaps,
      fc.constantFrom('Aa', 'bB', 'Eve', 'a b-c'),
    ),
  ),
  mistakes: {
    'case-matters': (text) => allDiffer(text.replace(/[ -]/g, '')),
    'gaps-count-as-letters': (text) => allDiffer(text.toLowerCase()),
    'hyphens-count-as-letters': (text) => allDiffer(text.toLowerCase().replaceAll(' ', '')),
    'spaces-count-as-letters': (text) => allDiffer(text.toLowerCase().replaceAll('-', '')),
    'drops-first-gap-only': (text) => allDiffer(text.toLowerCase().replace(/[ -]/, '')),
    'drops-first-of-each-gap': (text) =>
      allDiffer(text.toLowerCase().replace(' ', '').replace('-', '')),
    'any-gap-fails': (text) => new Set(letters(text)).size === text.length,
    'compares-neighbours-only': (text) => !/(.)\1/.test(letters(text)),
    'checks-each-word-alone': (text) => text.toLowerCase().split(/[ -]/).every(allDiffer),
    'answers-the-opposite': (text) => !allDiffer(letters(text)),
    'empty-text-fails': (text) => text !== '' && allDiffer(letters(text)),
  },
}
