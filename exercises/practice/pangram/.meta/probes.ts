import fc from 'fast-check'
import type { Probe } from 'katafold'

const alphabet = 'abcdefghijklmnopqrstuvwxyz'

// Random text is never a pangram, so begin with the alphabet and take at most one letter out.
const missing = fc.oneof(
  fc.constant(''),
  fc.constantFrom('z', 'a'),
  fc.constantFrom('', ...alphabet),
)
const nearPangram = fc
  .tuple(
    missing,
    fc.constantFrom(0, 0, 1, 26),
    fc.constantFrom('', ' ', '.', '1', '_', 'b', 'B', ', 2 b!'),
  )
  .map(([letter, capitals, extra]) => {
    const letters = alphabet.replace(letter, '')
    return letters.slice(0, capitals).toUpperCase() + letters.slice(capitals) + extra
  })

const hasAll = (letters: string, text: string): boolean =>
  [...letters].every((letter) => text.includes(letter))
const distinct = (text: string, pattern: RegExp): number => new Set(text.match(pattern)).size

export const isPangram: Probe<[string]> = {
  input: fc.tuple(
    fc.oneof({ withCrossShrink: true }, fc.constantFrom('', 'a', 'Hi!', '42'), {
      arbitrary: nearPangram,
      weight: 6,
    }),
  ),
  mistakes: {
    'misses-capitals': (text) => hasAll(alphabet, text),
    'refuses-every-text': () => false,
    'counts-each-case': (text) => distinct(text, /[a-z]/gi) === 26,
    'other-characters-count': (text) => distinct(text.toLowerCase(), /./g) >= 26,
    'needs-exactly-26-characters': (text) => distinct(text.toLowerCase(), /./g) === 26,
    'only-spaces-are-ignored': (text) => distinct(text.toLowerCase(), /\S/g) === 26,
    'digits-count-as-letters': (text) => distinct(text.toLowerCase(), /\w/g) === 26,
    'counts-repeats': (text) => text.replace(/[^a-z]/gi, '').length >= 26,
    'never-checks-z': (text) => hasAll(alphabet.slice(0, -1), text.toLowerCase()),
    'never-checks-a': (text) => hasAll(alphabet.slice(1), text.toLowerCase()),
    'one-letter-is-enough': (text) => /[a-z]/i.test(text),
    'asks-the-other-way-round': (text) => hasAll(text.toLowerCase(), alphabet),
  },
}
