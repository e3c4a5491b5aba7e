import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'

const valid = fc
  .array(fc.constantFrom(...'ACGT'), { maxLength: 6 })
  .map((letters) => letters.join(''))
const around = fc.oneof({ withCrossShrink: true }, fc.constant(''), valid)
const misread = fc
  .tuple(around, fc.constantFrom('X', 'N', 'U'), around)
  .map((parts) => parts.join(''))

const counted = (strand: string, adjust = (count: number): unknown => count): unknown =>
  Object.fromEntries([...'ACGT'].map((letter) => [letter, adjust(strand.split(letter).length - 1)]))

function refuse(): never {
  throw new Error('Invalid nucleotide in strand')
}

const checked = (strand: string): string => (/[^ACGT]/.test(strand) ? refuse() : strand)

export const nucleotideCounts: Probe<[string]> = {
  input: fc.tuple(fc.oneof({ withCrossShrink: true }, { arbitrary: valid, weight: 2 }, misread)),
  mistakes: {
    'omits-zero-counts': (strand) => Object.fromEntries(Dict.frequencies([...checked(strand)])),
    'returns-a-dict': (strand) => Dict.frequencies([...checked(strand)]),
    'ignores-other-letters': (strand) => counted(strand),
    'returns-the-message': (strand) =>
      /[^ACGT]/.test(strand) ? 'Invalid nucleotide in strand' : counted(strand),
    'one-valid-letter-is-enough': (strand) =>
      strand === '' || /[ACGT]/.test(strand) ? counted(strand) : refuse(),
    'refuses-empty-strand': (strand) => (/^[ACGT]+$/.test(strand) ? counted(strand) : refuse()),
    'counts-at-most-one': (strand) => counted(checked(strand), (count) => Math.min(count, 1)),
    'counts-one-short': (strand) => counted(checked(strand), (count) => Math.max(count - 1, 0)),
    'counts-one-over': (strand) => counted(checked(strand), (count) => count + 1),
  },
}
