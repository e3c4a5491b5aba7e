import fc from 'fast-check'
import type { Probe } from 'katafold'

const alphabet = 'abcdefghijklmnopqrstuvwxyz'
const letter = fc.oneof(
  { withCrossShrink: true },
  fc.constantFrom('a', 'd', 'z'),
  fc.constantFrom(...alphabet, ...alphabet.toUpperCase()),
)
const word = fc.array(letter, { maxLength: 7 }).map((letters) => letters.join(''))

const table = [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10]
const points = (word: string): number[] =>
  [...word.toLowerCase()].map((letter) => table[alphabet.indexOf(letter)])
const total = (word: string): number => points(word).reduce((sum, n) => sum + n, 0)

export const score: Probe<[string | undefined]> = {
  input: fc.tuple(fc.option(word, { nil: undefined, freq: 10 })),
  mistakes: {
    'capitals-score-nothing': (word = '') => total(word.replace(/[A-Z]/g, '')),
    'small-letters-score-nothing': (word = '') => total(word.replace(/[a-z]/g, '')),
    'capitals-give-nan': (word = '') => (/[A-Z]/.test(word) ? NaN : total(word)),
    'small-letters-give-nan': (word = '') => (/[a-z]/.test(word) ? NaN : total(word)),
    'repeats-score-once': (word = '') => total([...new Set(word.toLowerCase())].join('')),
    'scores-last-letter-only': (word = '') => total(word.slice(-1)),
    'scores-first-letter-only': (word = '') => total(word.slice(0, 1)),
    'skips-last-letter': (word = '') => total(word.slice(0, -1)),
    'spells-out-undefined': (word) => total(String(word)),
    'no-word-has-no-score': (word) => (word === undefined ? undefined : total(word)),
  },
}
